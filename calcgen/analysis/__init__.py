"""Linear elastic analysis of frames, in kN, m, s and tonnes. It knows no design rule and no page."""
