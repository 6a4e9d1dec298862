"""What the regions are called on the screen."""

from collections import Counter
from collections.abc import Iterable

from sir_desktop.data.inputs import Inputs
from sir_desktop.data.matching import Region, Role, match_regions
from sir_desktop.errors import InputError


def unique_names(regions: Iterable[Region]) -> tuple[str, ...]:
    """The friendliest names, with the key added where two regions share one."""
    listed = list(regions)
    uses = Counter(region.name for region in listed)
    names = tuple(region.name if uses[region.name] == 1 else region.full_name for region in listed)
    return names if len(set(names)) == len(names) else tuple(region.key for region in listed)


def friendly_names(inputs: Inputs, role: Role) -> tuple[str, ...]:
    """In the order of that file, as friendly as the other files can make them."""
    try:
        regions = match_regions(inputs).regions
    except InputError:
        return getattr(inputs, role).regions.keys
    in_file = [region for region in regions if role in region.rows]
    return unique_names(sorted(in_file, key=lambda region: region.rows[role]))
