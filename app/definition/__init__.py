"""From the settings and units that a user gives to those that the method takes."""
