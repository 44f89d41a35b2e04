"""The kernels of frames of fibre members."""
