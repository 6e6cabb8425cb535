"""An offline translator from Greenlandic to Danish."""
