#!/bin/sh
# Runs a study as a Slurm job array, and merges its shards when all have succeeded:
#
#     OPTOBOARD=/path/to/optoboard sh study.sbatch STUDY SHARDS [SBATCH_OPTION]...
#
# The product and the study's folder must be on a file system that all nodes share. Submitting
# again goes on where the shards stopped.
set -eu
export OPTOBOARD="${OPTOBOARD:-optoboard}"

case ${1-} in
  --shard)
    exec "$OPTOBOARD" run "$2" --shard "$SLURM_ARRAY_TASK_ID/$3" --threads "${SLURM_CPUS_PER_TASK:-1}"
    ;;
  --merge)
    exec "$OPTOBOARD" merge "$2"
    ;;
esac

usage="usage: sh study.sbatch STUDY SHARDS [SBATCH_OPTION]..."
study=${1:?$usage}
shards=${2:?$usage}
shift 2
array=$(sbatch --parsable --job-name=optoboard --array="1-$shards" "$@" "$0" --shard "$study" "$shards")
sbatch --job-name=optoboard-merge --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes "$@" \
  "$0" --merge "$study"
