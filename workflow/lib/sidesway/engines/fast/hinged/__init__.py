"""The kernels of oscillators and of frames with concentrated hinges."""
