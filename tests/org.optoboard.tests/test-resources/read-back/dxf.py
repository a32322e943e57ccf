# Prints the errors and fixes of ezdxf's audit, the unit, the arcs and length of the centre lines, and the cores' area.
import math
import sys

import ezdxf

drawing = ezdxf.readfile(sys.argv[1])
audit = drawing.audit()
arcs = length = area = 0
for line in drawing.modelspace().query("POLYLINE"):
    if line.dxf.layer.endswith("-CENTRE"):
        for part in line.virtual_entities():
            if part.dxftype() == "ARC":
                arcs += 1
                length += part.dxf.radius * math.radians((part.dxf.end_angle - part.dxf.start_angle) % 360)
            else:
                length += part.dxf.start.distance(part.dxf.end)
    elif line.dxf.layer.endswith("-CORES"):
        corners = [(vertex.dxf.location, vertex.dxf.bulge) for vertex in line.vertices]
        for (a, bulge), (b, _) in zip(corners, corners[1:] + corners[:1]):
            area += (a.x * b.y - b.x * a.y) / 2
            if bulge:
                _, _, _, radius = ezdxf.math.bulge_to_arc(a, b, bulge)
                sweep = 4 * math.atan(bulge)
                area += radius**2 * (sweep - math.sin(sweep)) / 2
print(len(audit.errors), len(audit.fixes), drawing.header["$INSUNITS"], arcs, length, area)
