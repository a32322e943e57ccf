# Prints what scikit-rf reads: S21 at zero, the frequency in GHz where it has halved, its delay in ps, and the largest S12.
import collections
import collections.abc
import sys

import numpy

# Debian's scikit-rf still uses names that Python and NumPy have since dropped.
for name in ("Sequence", "MutableMapping"):
    setattr(collections, name, getattr(collections.abc, name))
for name, kind in (("complex", complex), ("float", float)):
    vars(numpy).setdefault(name, kind)
import skrf

network = skrf.Network(sys.argv[1])
s21 = network.s[:, 1, 0]
size = abs(s21) / abs(s21[0])
i = numpy.argmax(size < 0.5)
half = numpy.interp(0.5, [size[i], size[i - 1]], [network.f[i], network.f[i - 1]])
delay = -numpy.angle(s21[1]) / (2 * numpy.pi * network.f[1])
print(abs(s21[0]), half / 1e9, delay * 1e12, abs(network.s[:, 0, 1]).max())
