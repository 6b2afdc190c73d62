"""Prints, as JSON, what the VTK library finds in each file that is named."""

import json
import sys

from vtkmodules.vtkCommonCore import reference
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOXML import vtkXMLGenericDataObjectReader


def arrays(data):
    found = (data.GetArray(k) for k in range(data.GetNumberOfArrays()))
    return {a.GetName(): [a.GetValue(k) for k in range(a.GetNumberOfValues())] for a in found}


def inner_point(cell):
    """Where the cell's own shape functions put a point that lies on none of its planes of symmetry."""
    x = [0.0] * 3
    cell.EvaluateLocation(reference(0), [0.1, 0.2, 0.3], x, [0.0] * cell.GetNumberOfPoints())
    return x


def describe(path):
    reader = vtkXMLGenericDataObjectReader()
    reader.SetFileName(path)
    reader.Update()
    grid = reader.GetOutput()
    sizes = vtkCellSizeFilter()
    sizes.SetInputData(grid)
    sizes.Update()
    measures = arrays(sizes.GetOutput().GetCellData())
    return {
        "points": [x for k in range(grid.GetNumberOfPoints()) for x in grid.GetPoint(k)],
        "sizes": [sum(each) for each in zip(measures["Length"], measures["Area"], measures["Volume"])],
        "innerPoints": [inner_point(grid.GetCell(k)) for k in range(grid.GetNumberOfCells())],
        "node": arrays(grid.GetPointData()),
        "element": arrays(grid.GetCellData()),
        "global": arrays(grid.GetFieldData()),
    }


print(json.dumps([describe(path) for path in sys.argv[1:]]))
