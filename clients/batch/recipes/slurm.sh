#!/bin/sh
# Proves a folder as a Slurm array of 16 tasks: sbatch slurm.sh FOLDER
# For another number, give it twice: sbatch --array=1-64 slurm.sh FOLDER 64
# Slurm counts only the tasks of one submission, which may be a rerun: sbatch --array=7 slurm.sh ...
#SBATCH --job-name=ulpine
#SBATCH --array=1-16
#SBATCH --cpus-per-task=4
set -eu
exec ulpine batch --jobs "$SLURM_CPUS_PER_TASK" --shard "$SLURM_ARRAY_TASK_ID/${2:-16}" \
    --junit "ulpine-$SLURM_ARRAY_TASK_ID.xml" -- "$1"
