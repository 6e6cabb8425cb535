"""The HTTP server: LibreTranslate's API, the workbench's own routes, and its page."""
