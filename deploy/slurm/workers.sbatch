#!/bin/bash
# Lends an allocation to a broker's studies, and ends it when they are done. Submit the study first. See docs/cluster.md.
#   export SWEEP_BROKER=amqps://sweep@broker.example.org/sweep SWEEP_PASSWORD_FILE=~/.sweep-password
#   sbatch --array=1-10 deploy/slurm/workers.sbatch
#SBATCH --job-name=sweep
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=16
#SBATCH --mem-per-cpu=2G
#SBATCH --time=24:00:00
#SBATCH --requeue
# A minute before the limit, the worker is told to hand its jobs back.
#SBATCH --signal=TERM@60
set -euo pipefail
: "${SWEEP_BROKER:?must name the broker}"

# The slots are given, since not every site binds a task to its cores.
exec srun --cpus-per-task="$SLURM_CPUS_PER_TASK" sweep worker --slots "$SLURM_CPUS_PER_TASK" --idle-exit 5m --patience 10m "$@"
