# Run by KLayout: prints, for each optical layer, its merged polygons, their holes and their area in mm².
import pya

layout = pya.Layout()
layout.read(path)
for index in sorted(layout.layer_indexes(), key=lambda i: layout.get_info(i).layer):
    if layout.get_info(index).layer > 0:
        shapes = layout.top_cell().shapes(index)
        merged = pya.Region(shapes).merged()
        area = sum(polygon.area() for polygon in merged.each()) * (layout.dbu / 1000) ** 2
        holes = sum(polygon.holes() for polygon in merged.each())
        print(merged.count(), holes, area, max(shape.polygon.num_points() for shape in shapes.each()))
