use rule job as load_records with:
    output:
        records=f"{RESULTS}/records/{{record_set}}.parquet",
        inventory=f"{RESULTS}/records/{{record_set}}.csv",
    wildcard_constraints:
        record_set="|".join([*BUILT_IN_SETS, *settings.record_sets]),
    params:
        **tracked(
            "common/load_records",
            record_set=lambda wildcards: wildcards.record_set,
            folder=record_folder,
            contents=record_contents,
        ),
