"""The limits that the figures are judged against."""

from speed import ONE_TYPE

# The most time that a workload may take, over the hand-written method's.
OVER_HAND = {**dict.fromkeys(ONE_TYPE, 0.8), "mix": 0.4, "mix-branch": 1.0, "mix-call": 1.15}
ANY_WORKLOAD_OVER_HAND = 1.25
SLOWEST_OVER_MEDIAN = 1.5
# As cheap as a warm cast, to within the noise.
OPERATION_OVER_HIT = 1.1
TWO_THREADS_OVER_ONE = 1.1
# The most that a site may cost, over intertrait's.
SITE_OVER_INTERTRAIT = {"check": 3, "debug": 3, "release": 3, "debug cast": 1}
INLINED_BYTES = 100
MEMORY_OVER_RELEASED = 2


def within(figure: float, limit: float) -> bool:
    """Judges a figure as it is printed."""
    return round(figure, 2) <= limit
