# Each group of kernels is compiled once, before any job that runs it: first compilations that run at once can
# corrupt numba's cache. Never mark these flags ancient(): Snakemake would then overlook changed params after them.
SPECTRUM_KERNEL = f"{RESULTS}/logs/spectrum_kernel.done"
KERNELS = f"{RESULTS}/logs/kernels.done"
FIBRE_KERNELS = f"{RESULTS}/logs/fibre_kernels.done"
INFILLED_KERNELS = f"{RESULTS}/logs/infilled_kernels.done"


use rule job as compile_spectrum_kernel with:
    output:
        touch(SPECTRUM_KERNEL),
    priority: 10
    resources:
        **needs(minutes=10),
    params:
        **tracked("common/compile_spectrum_kernel"),


use rule job as compile_kernels with:
    input:
        SPECTRUM_KERNEL,
    output:
        touch(KERNELS),
    priority: 10
    resources:
        **needs(minutes=10),
    params:
        **tracked("common/compile_kernels", **HINGED),


use rule job as compile_fibre_kernels with:
    input:
        SPECTRUM_KERNEL,
    output:
        touch(FIBRE_KERNELS),
    priority: 10
    resources:
        **needs(minutes=10),
    params:
        **tracked("common/compile_fibre_kernels", **FIBRE),


use rule job as compile_infilled_kernels with:
    input:
        KERNELS,
    output:
        touch(INFILLED_KERNELS),
    priority: 10
    resources:
        **needs(minutes=10),
    params:
        **tracked("common/compile_infilled_kernels", **HINGED, building=settings.n2cloud.building),
