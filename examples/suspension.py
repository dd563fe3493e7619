"""A quarter of a car drives over a speed bump.

Reads a design per line, as JSON, and prints what the ride was like. So it serves Nadir with
or without `persistent = true`, and can be tried by hand:

    echo '{"spring": 20000, "compression": 1000, "rebound": 2000}' | python3 suspension.py
"""

import json
import math
import sys

BODY, WHEEL = 300.0, 40.0  # kg
TYRE = 190_000.0  # N/m
WEIGHT = 9.81 * (BODY + WHEEL)  # N
SPEED, BUMP_LENGTH, BUMP_HEIGHT = 8.0, 3.0, 0.06  # m/s, m, m
STEP, STEPS = 0.002, 1000  # s, count

Design = dict[str, float]
State = list[float]  # heights of the body and the wheel above rest, then their speeds


def road(time: float) -> float:
    along = SPEED * time / BUMP_LENGTH
    return BUMP_HEIGHT * math.sin(math.pi * along) ** 2 if along < 1 else 0.0


def tyre_force(time: float, state: State) -> float:
    """The force beyond the weight at rest. A tyre can leave the road, but not pull on it."""
    return max(TYRE * (road(time) - state[1]), -WEIGHT)


def rates(design: Design, time: float, state: State) -> State:
    body, wheel, body_speed, wheel_speed = state
    closing = wheel_speed - body_speed
    damping = design["compression"] if closing > 0 else design["rebound"]
    strut = design["spring"] * (wheel - body) + damping * closing
    return [body_speed, wheel_speed, strut / BODY, (tyre_force(time, state) - strut) / WHEEL]


def advance(design: Design, time: float, state: State) -> State:
    """One step of the classical Runge-Kutta method."""
    slopes = [rates(design, time, state)]
    for part in (STEP / 2, STEP / 2, STEP):
        slopes.append(rates(design, time + part, [x + part * k for x, k in zip(state, slopes[-1])]))
    return [x + STEP / 6 * (a + 2 * b + 2 * c + d) for x, a, b, c, d in zip(state, *slopes)]


def ride(design: Design) -> dict[str, float]:
    state = [0.0] * 4
    squares, travel, grip = 0.0, 0.0, 1.0
    for step in range(STEPS):
        time = step * STEP
        squares += rates(design, time, state)[2] ** 2
        travel = max(travel, abs(state[1] - state[0]))
        grip = min(grip, 1 + tyre_force(time, state) / WEIGHT)
        state = advance(design, time, state)
    return {"shaking": math.sqrt(squares / STEPS), "travel": 1000 * travel, "grip": grip}


for line in sys.stdin:
    print(json.dumps(ride(json.loads(line))), flush=True)
