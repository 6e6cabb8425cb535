"""The files that terms and memories travel in: CSV, XLSX, TBX and TMX."""
