"""Reads a VTU file with VTK or meshio, and writes it to a folder in each encoding that the library has."""
import itertools
import sys

library, source, folder = sys.argv[1:]

if library == "meshio":
    import meshio

    mesh = meshio.read(source)
    for k, (binary, compression) in enumerate([(False, None), (True, None), (True, "zlib")]):
        meshio.vtu.write(f"{folder}/{k}.vtu", mesh, binary=binary, compression=compression)
else:
    from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader, vtkXMLUnstructuredGridWriter

    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(source)
    reader.Update()
    modes = [(0, False), (1, False), (2, False), (2, True)]
    for k, ((mode, encode), zlib, header, order) in enumerate(itertools.product(modes, [0, 1], [32, 64], [0, 1])):
        writer = vtkXMLUnstructuredGridWriter()
        writer.SetInputData(reader.GetOutput())
        writer.SetFileName(f"{folder}/{k}.vtu")
        writer.SetDataMode(mode)
        writer.SetEncodeAppendedData(encode)
        writer.SetCompressorType(zlib)
        writer.SetBlockSize(256)
        writer.SetHeaderType(header)
        writer.SetByteOrder(order)
        writer.Write()
