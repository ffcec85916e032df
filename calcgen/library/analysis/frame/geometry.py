"""A plane model's nodes and members from the user's rows."""

import math
from collections.abc import Sequence

import numpy as np

from calcgen.analysis.model import RY, UX, UZ, Floats, Member, Node
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.analysis.rows import Named, Row, rows_of
from calcgen.library.analysis.sections import Profile

MOST_MEMBERS = 3000
HELD = {"fixed": (UX, UZ, RY), "pinned": (UX, UZ), "roller": (UZ,), "roller_x": (UX,)}
# In m. Coordinates are often typed to the nearest millimetre.
NEAR = 1e-3
# A node this close to a member was probably meant to lie on it: a share of its length, and a distance in m.
_DOUBTFUL_SHARE, _DOUBTFUL_GAP = 0.01, 0.05


class Geometry:
    def __init__(self, sheet: Sheet, profiles: Named[Profile]) -> None:
        self._profiles, self._is_truss = profiles, bool(sheet.get("truss"))
        node_rows, member_rows = rows_of(sheet, "nodes"), rows_of(sheet, "members")
        for name, rows in (("nodes", node_rows), ("members", member_rows)):
            if len(rows) > MOST_MEMBERS:
                raise CalcError(f"a frame takes up to {MOST_MEMBERS} {name}", "split the model", about=name)
        self.node_at, self.member_at = Named[int]("node"), Named[int]("member")
        self.nodes = [self._node(row, at) for at, row in enumerate(node_rows)]
        self._places: Floats = np.array([(node.x, node.z) for node in self.nodes])
        self.members = [self._member(row, at) for at, row in enumerate(member_rows)]
        self._refuse_doubles(node_rows, member_rows)
        used = {node for member in self.members for node in member.nodes}
        for row in (row for at, row in enumerate(node_rows) if at not in used):
            raise row.error(f"the node '{row['name']}' is on no member", "join a member to it, or remove it")
        if not any(node.held for node in self.nodes):
            raise CalcError("the structure has no support", "give a node 'support: pinned', or fixed", about="nodes")
        self._doubt_near_misses(sheet)

    def _node(self, row: Row, at: int) -> Node:
        self.node_at.add(row["name"], at, row)
        x, z = (round(row[key], 9) + 0.0 for key in "xz")
        return Node(row["name"], x, 0.0, z, HELD.get(row.get("support"), ()), source=row.source)

    def _profile(self, row: Row) -> Profile:
        if "section" in row:
            return self._profiles.find(row["section"], row)
        if len(self._profiles.names) > 1:
            raise row.error("this member has no section", f"add one, as in section: {self._profiles.names[0]}")
        return self._profiles.items[0]

    def _member(self, row: Row, at: int) -> Member:
        i, j = (self.node_at.find(row[end], row) for end in "ij")
        name = row.get("name", f"{self.nodes[i].name}-{self.nodes[j].name}")
        self.member_at.add(name, at, row)
        dx, dz = self._places[j] - self._places[i]
        if math.hypot(dx, dz) < NEAR:
            fix = "give it two different nodes" if i == j else f"'{row['i']}' and '{row['j']}' are at one place"
            raise row.error(f"the member '{name}' has no length", fix)
        profile, hinged = self._profile(row), row.get("hinges", "both" if self._is_truss else "none")
        hinges, nodes = (hinged in ("i", "both"), hinged in ("j", "both")), (i, *self._between(i, j), j)
        if not profile.gross.I33 and not all(hinges):
            fix = "give the section I, or give the member 'hinges: both'"
            raise row.error(f"the member '{name}' bends, but its section '{profile.name}' has no I", fix)
        if not profile.gross.I33 and len(nodes) > 2:
            message = f"the bar '{name}' passes through the node '{self.nodes[nodes[1]].name}'"
            raise row.error(message, "split it there into two bars, or give its section I")
        member = Member(name, nodes, profile.cracked(), hinges, section_name=profile.name)
        if all(hinges) and (self._is_truss or not profile.gross.I33):
            return member._replace(kind="bar")
        # A raking column still works as one.
        return member._replace(kind="column" if abs(dz) > 2 * abs(dx) else "beam")

    def _seen_from(self, i: int, j: int) -> tuple[Floats, Floats, float]:
        """Each node's distance along the line from i to j, and from that line; and the line's length."""
        chord, offsets = self._places[j] - self._places[i], self._places - self._places[i]
        length = math.hypot(*chord)
        return offsets @ chord / length, np.abs(offsets @ (-chord[1], chord[0])) / length, length

    def _between(self, i: int, j: int) -> list[int]:
        """The nodes on the line from i to j, in order. A member is joined to each of them, as in SAP2000."""
        along, across, length = self._seen_from(i, j)
        found = np.flatnonzero((across < NEAR) & (along > NEAR) & (along < length - NEAR))
        return [int(at) for at in found[np.argsort(along[found])]]

    def _doubt_near_misses(self, sheet: Sheet) -> None:
        """A rounded coordinate can leave a post short of its rafter, and the frame may still stand."""
        for member in self.members:
            along, across, length = self._seen_from(member.nodes[0], member.nodes[-1])
            gap = min(_DOUBTFUL_SHARE * length, _DOUBTFUL_GAP)
            for at in np.flatnonzero((across >= NEAR) & (across < gap) & (along > gap) & (along < length - gap))[:1]:
                node, distance = self.nodes[at], f"{1e3 * across[at]:.0f} mm"
                message = f"the node '{node.name}' is {distance} from the member '{member.name}', and not joined to it"
                sheet.warn(message, "to join them, split the member at that node", about=node.source)

    def _refuse_doubles(self, node_rows: Sequence[Row], member_rows: Sequence[Row]) -> None:
        for at, row in enumerate(node_rows):
            if len(same := np.flatnonzero(np.hypot(*(self._places[:at] - self._places[at]).T) < NEAR)):
                message = f"the nodes '{self.nodes[same[0]].name}' and '{row['name']}' are at one place"
                raise row.error(message, "correct its coordinates; for a hinge, give a member 'hinges'")
        owners: dict[frozenset[int], str] = {}
        for member, row in zip(self.members, member_rows, strict=True):
            for pair in map(frozenset, zip(member.nodes, member.nodes[1:], strict=False)):
                if owners.setdefault(pair, member.name) != member.name:
                    message = f"the member '{member.name}' lies on top of '{owners[pair]}'"
                    raise row.error(message, "remove one, or check their nodes")

    def chord(self, member: int) -> Floats:
        """Its X and Z, from i to j."""
        nodes = self.members[member].nodes
        return np.asarray(self._places[nodes[-1]] - self._places[nodes[0]])
