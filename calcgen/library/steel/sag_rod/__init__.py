"""The rod that stops a row of purlins from sliding down the slope."""
