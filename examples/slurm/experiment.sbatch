#!/bin/sh
# Splits an experiment over a Slurm job array, a shard to each task:
#
#   job=$(sbatch --parsable --array=1-8 examples/slurm/experiment.sbatch runs \
#       --solvers funnel,cobyla --problems all)
#   sbatch --dependency="afterany:$job" --wrap './funnelbench report runs/shard-* --out report'
#
# The first argument is the folder for the shards, and the rest go to `funnelbench run`.
# To resume, submit the same line again. To submit only some tasks again, such as --array=3,5,
# also set SHARDS to the size of the first array.
# FUNNELBENCH names the launcher. In a clone, run it once beforehand, so that it is built.
#
#SBATCH --job-name=funnelbench
#SBATCH --output=funnelbench-%A-%a.log
#SBATCH --time=04:00:00
#SBATCH --cpus-per-task=1
#SBATCH --mem=2G
#SBATCH --requeue
set -eu

task=${SLURM_ARRAY_TASK_ID:?submit this script with sbatch --array=1-N}
if [ -z "${SHARDS:-}" ] && [ "$SLURM_ARRAY_TASK_MIN-$SLURM_ARRAY_TASK_MAX" != "1-$SLURM_ARRAY_TASK_COUNT" ]; then
  echo "the array must be 1-N, unless SHARDS is set to N" >&2
  exit 2
fi
folder=${1:?give the folder for the shards, then the options of funnelbench run}
shift

exec "${FUNNELBENCH:-./funnelbench}" run "$@" \
  --shard "$task/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}" \
  --jobs "${SLURM_CPUS_PER_TASK:-1}" \
  --out "$folder/shard-$task"
