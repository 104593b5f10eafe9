"""The models that `generate_model.py` writes, and the IFC writer that they share."""
