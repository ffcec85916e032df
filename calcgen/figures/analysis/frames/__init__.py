"""Elevations of a beam, a truss, a plane frame or one frame of a building."""
