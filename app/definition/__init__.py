"""Between the user's terms and the method's: settings and units in, warnings out."""
