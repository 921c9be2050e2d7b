"""Times python3-fluids on the pipes given as JSON on stdin, and prints microseconds a call."""
import json
import sys
import timeit

from fluids.friction import one_phase_dP
from scipy.optimize import brentq

DENSITY = 1000.0
GRAVITY = 9.80665


def head_loss(pipe, diameter):
    mass_flow, viscosity = DENSITY * pipe["flow"], DENSITY * pipe["viscosity"]
    drop = one_phase_dP(mass_flow, DENSITY, viscosity, diameter, pipe["roughness"], pipe["length"])
    return drop / (DENSITY * GRAVITY)


def diameter(pipe):
    return brentq(lambda trial: head_loss(pipe, trial) - pipe["headLoss"], 0.01, 2, xtol=1e-15)


def microseconds(solve, pipes):
    seconds = min(timeit.repeat(lambda: [solve(pipe) for pipe in pipes], number=1, repeat=3))
    return 1e6 * seconds / len(pipes)


pipes = json.load(sys.stdin)
assert all(abs(diameter(pipe) / pipe["diameter"] - 1) < 1e-10 for pipe in pipes[:200])
times = {
    "PIPE.HF": microseconds(lambda pipe: head_loss(pipe, pipe["diameter"]), pipes),
    "PIPE.DIAM": microseconds(diameter, pipes),
}
print(json.dumps(times))
