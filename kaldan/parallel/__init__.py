"""Running the same functions here, in several processes, or on a Dask cluster."""
