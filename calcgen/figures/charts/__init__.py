"""Line, point and bar charts that read in black and white."""
