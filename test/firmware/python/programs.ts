/** Small programs that real Python runs too. `P` shows its arguments, and they fit 80 cells. */
export const PROGRAMS: Record<string, string> = {
  numbers: 'P(7 / 2, -7 // 2, -7 % 3, 2 ** 70, 1e16, 5.0, 1e-5, True + 1, ~5, 1 << 33 | 1)',
  rounding:
    'P(round(2.5), round(3.5), round(2.675, 2), round(1234, -2), int(-2.9), int("ff", 16), float(" 1.5"), divmod(7, -2), abs(-3))',
  'format specifications': `x = 3.14159\nP(f"{x:7.2f}|{42:<4}|{'a':^4}|{255:#06x}|{1234567:,}|{0.256:.1%}|{5:+03d}|{x:{6}.{3}}|{'s'!r}|{x=:.0f}|{{}}")`,
  'str.format':
    'P("{} {:>5} {n:02}".format("a", 1.5, n=3), "{1}{0}{0[1]}".format("xy", 9), "{:*^7}".format("mid"), format(5, "b"), "{:.0f}".format(2.5))',
  'percent formats':
    'P("%5.1f|%-3d|%03d|%s|%x|%%|%c|%r" % (2.25, 1, -7, None, 255, 65, "q"), "%(a)s" % {"a": [1]}, "%d" % 3.9, "%g %e" % (0.5, 1234.5))',
  'string methods':
    's = " Ab,cd "\nP(s.strip().upper(), s.split(","), s.split(), "-".join(["a", "b"]), "7".zfill(3), "ab".center(5, "."), "ab".rjust(3), s.find("c"), s.replace("b", "xx"), "a b".title())',
  slices:
    's = "abcdef"\nl = list(range(6))\nl[1:3] = [9]\ndel l[0]\nP(s[1:3], s[-2:], s[::-1], s[4:1:-2], s[9:], l, l[::2], s[-1], "cd" in s, 9 not in l)',
  'list methods':
    'l = [3, 1]\nl.append(2)\nl.extend((5, 4))\nl.insert(0, 7)\nl.remove(5)\nm = l\nm += [0]\nP(l.pop(), l.index(2), sorted(l, reverse=True), min(l), sum(l), max(["a", "ccc"], key=len), [0] * 2 + [1], (1,))',
  dictionaries:
    'd = {"a": 1, 2: (3, 4)}\nd["b"] = d.get("z", 5)\nd.update(c=0)\ndel d["a"]\nP(d, len(d), "b" in d, list(d.keys()), {k: v for k, v in zip("xy", range(2))})',
  comprehensions:
    'x = 9\nP([x * y for x in range(3) for y in (1, 2) if x], x, sum(n for n in range(4)), list(map(str, filter(None, [0, 1]))), list(enumerate("ab", 1)), len({1, 1, 2}))',
  unpacking:
    'a, (b, c), *rest = 1, "xy", 3, 4\na, b = b, a\nx = y = 2\nP(a, b, c, rest, [*rest, x], 1 < x < 3 < y, a if not b else c, 0 or "d", None is None)',
  functions:
    'n = 0\ndef f(a, b=2, *more, k=0, **named):\n    global n\n    n += 1\n    return a + b + len(more) + k + len(named)\ndef counter():\n    c = 0\n    def step():\n        nonlocal c\n        c += 1\n        return c\n    return step\ns = counter()\ns()\nP(f(1), f(1, b=5), f(*[1, 2, 3], k=10, z=0), n, s(), (lambda v: v * 2)(4))',
  classes:
    'def size():\n    return "free"\nclass A:\n    count = 0\n    def __init__(self, n):\n        self._n = n\n        A.count += 1\n    @property\n    def n(self):\n        return self._n\n    @n.setter\n    def n(self, v):\n        self._n = v * 2\n    def size(self):\n        return size()\n    def __str__(self):\n        return "A%d" % self.n\n    def __add__(self, o):\n        return A(self.n + o.n)\nclass B(A):\n    def __init__(self):\n        super().__init__(4)\n    @staticmethod\n    def s(x):\n        return x\n    @classmethod\n    def make(cls):\n        return cls()\nb = B.make()\nb.n = 3\nP(b, b + b, A.count, b.s(1), b.size(), isinstance(b, A), isinstance(1, (str, int)), hasattr(b, "q"), type(b).__name__)',
  exceptions:
    'class Low(Exception):\n    pass\ndef f(n):\n    try:\n        if n == 1:\n            raise Low("low")\n        return [1][n] // n\n    except (KeyError, Low) as e:\n        return e\n    except ZeroDivisionError:\n        return "zero"\n    finally:\n        P("f")\nP(f(0), f(1))\ntry:\n    f(2)\nexcept LookupError:\n    P("index")\nelse:\n    P("no")',
  with: 'class C:\n    def __enter__(self):\n        P("in")\n        return 5\n    def __exit__(self, *a):\n        P("out")\nwith C() as v, C():\n    P(v)',
  loops:
    'for i in range(10, 0, -4):\n    if i == 6:\n        continue\n    P(i)\nelse:\n    P("end")\nn = 0\nwhile True:\n    n += 1\n    if n > 4:\n        break\nq = [1, 1, 1]\nwhile q:\n    q.pop()\nif n < 0:\n    P("a")\nelif n == 5:\n    P("b")\nelse:\n    P("c")',
  generators:
    'import itertools\ndef g(n):\n    for i in range(n):\n        yield i * i\nc = itertools.cycle("ab")\nit = iter([4, 5])\nP(list(g(3)), next(c), next(c), next(c), next(it), list(it))',
  bytes:
    'b = bytearray([65, 0x42])\nb.append(67)\nP(b, b"a\\x01"[1], "é".encode(), bytes(2), b.decode(), ord("A"), chr(66), hex(255), bin(5), (258).to_bytes(2, "big"))',
  modules:
    'import math, time\nfrom math import pi as p\nP(math.floor(2.7), math.sqrt(16), round(p, 2), time.strftime("%a %d %b %y %I:%M %p", time.gmtime(86400 * 59 + 47000)), time.gmtime(0).tm_year)\nif __name__ == "__main__":\n    P("main")',
  'regular expressions':
    'import re\nm = re.match(r"(\\w)=(\\d+)", "a=12;")\nP(m.group(0), m.groups(), re.match("x", "ax"), re.sub(r"[^0-9]", "", "1a2"), re.findall(r"\\d", "3b4"), re.split(",", "a,b"))',
  match:
    'class K:\n    UP = 2\nfor v in (1, 2, -3, "s", 9, 4):\n    match v:\n        case 1 | "s":\n            P("a")\n        case K.UP:\n            P("b")\n        case -3:\n            P("c")\n        case n if n > 5:\n            P(n)\n        case _:\n            P("d")',
  datetime:
    'from datetime import datetime, timedelta\na = datetime(2020, 12, 31, 23, 59)\nb = a + timedelta(days=1, minutes=2)\nP(f"{b:%d.%m.%Y}", b - a, (a - b).days, (b - a).seconds, a < b, b.date(), timedelta(seconds=90).total_seconds())',
  asyncio:
    'import asyncio\nasync def say(word, wait):\n    await asyncio.sleep(wait)\n    P(word)\n    return wait\nasync def main():\n    t = asyncio.create_task(say("c", 0.3))\n    P(await asyncio.gather(say("b", 0.2), say("a", 0.1)))\n    await t\nasyncio.run(main())',
  'defaults that are worked out once':
    'def a(x,l=[]):\n    l.append(x);return l\na(1);P(a(2))\nfs=[lambda i=i:i for i in range(3)];P(fs[0]())\nif (n:=5)>3>2:P(n)\na,*b=1,2,3;P(b)\nfor i in []:pass\nelse:P("e")',
  textwrap:
    'import textwrap\nfor s,w in (("a well-known extraordinarily long  text",8),(" hi there",3),("ab cd",2),("abc defghijklmno",5)): P("|".join(textwrap.wrap(s,width=w)))',
  'splitting from the right':
    's="a b,c,d "\nP(s.rsplit(",",1),s.rsplit(None,1),s.rpartition(","),s.removesuffix("d "),s.removeprefix("a"))',
  'dataclasses and enumerations':
    'from dataclasses import dataclass, field\n@dataclass(frozen=False)\nclass I:\n    n:str\n    l:list=field(default_factory=list)\n    def f(s): return s.n*2\na=I("a");a.l.append(1);P(a.f(),I("b").l)\nfrom enum import Enum,IntEnum\nclass S(Enum):\n    A=1\n    B=2\nclass N(IntEnum):\n    X=3\nP(S(2),S.A is S.B,len(S),{S.A:5}[S.A],N.X+1,f"{S.A}")',
  'named tuples and deques':
    'from collections import namedtuple, deque\nT=namedtuple("T","a b")\nt=T(1,b=2)\nP(t.a,t[1])\nq=deque([1,2],3);q.append(3);q.append(4);P(list(q),q.popleft())',
  'bytes as numbers and texts':
    'P(int.from_bytes(b"\\xff\\xfe", "big", signed=True), b" a,b ".strip().split(b","), pow(2, 5, 7))',
  'objects that order themselves':
    'class A:\n    n=0\n    def __init__(s,v): s.v=v;A.n+=1\n    def __str__(s): return f"<{s.v}>"\n    def __len__(s): return 2\n    def __getitem__(s,i): return i*2\n    def __lt__(s,o): return s.v<o.v\n    def __call__(s): return 7\n    @classmethod\n    def m(c): return c(9)\n    @staticmethod\n    def z(): return 0\na=A.m();P(a,len(a),a[2],a(),A.z(),A.n,min([a,A(1)]),type(a).__name__,isinstance(a,(int,A)),getattr(a,"q",1),hasattr(a,"v"))',
  'an iterator of its own':
    'class R:\n    def __init__(s): s.n=0\n    def __iter__(s): return s\n    def __next__(s):\n        s.n+=1\n        if s.n>2: raise StopIteration\n        return s.n\nP(list(R()))',
  'endless iterators':
    'import itertools\nfor i,c in zip(range(3),itertools.cycle("ab")):P(i,c)\nfor i,c in enumerate(itertools.count(5)):\n    if i>1:break\n    P(c)',
  'generators that return early or delegate':
    'def g(n):\n    if n == 0:\n        return\n    yield from g(n - 1)\n    yield n\nP(list(g(3)))',
  'ties and floor division':
    'P(max("ab", "cd", key=len), min("ab", "cd", key=len), 1 // 0.1, -7.5 // 2, int("0x1f", 0), int("0b1", 16), int(b"12"), sum([1], start=2))',
  sets: 's = set()\nP(s)\ns.update([2, 1, 2])\nP(s == {1, 2}, [1] == (1,), s.union([3]) == {3, 2, 1}, s.intersection([1]), s.difference((1,)))',
  'slices with steps': 'l = [0, 1, 2, 3]\nl[::2] = "ab"\nP(l, [1, 2, 1].index(1, 1))',
  'operators of its own':
    'class A:\n    def __init__(s, v): s.v = v\n    def __eq__(s, o): return s.v == o.v\n    def __rmul__(s, n): return n * s.v\n    def __iadd__(s, n):\n        s.v += n\n        return s\na = A(1)\na += 2\nP(a != A(3), 2 * a)',
  'inherited class methods':
    'class A:\n    @classmethod\n    def n(c): return c.__name__\nclass B(A): pass\ndef f(): pass\nP(A.n(), B.n(), B().n(), issubclass(B, A), f.__name__, type(1.5).__name__)',
  'functions of the types':
    'P(sorted("bA", key=str.lower), dict.fromkeys("a", 0), bytes.fromhex("41 42"), b"bc" in b"abc", "a b".split(sep=" "))',
  'replacing what the ROM lacks':
    'P("äöx".translate(str.maketrans("äö", "ao", "x")), "ä".translate(str.maketrans({"ä": "ae"})), "é!".encode("ascii", "ignore"), "é".encode("ascii", errors="replace"))',
  'compiled patterns':
    'import re\np = re.compile(r"(?P<n>\\d+)(c)?", re.I)\nm = p.search("t=12")\nP(m.group("n"), m.groups(), m.start(), m.end(), p.match("x1"), p.fullmatch("1C")[2], p.sub(lambda m: m[1] * 2, "1 2", 1))',
  'times of day':
    'import datetime as d\na = d.datetime(2024, month=3, day=3, hour=5)\nP(a.time() < d.time(7, 30), a.date() == d.date(2024, 3, 3), a != None, a.replace(minute=9).time(), a.isoweekday(), 2 * d.timedelta(hours=1), d.datetime.combine(a, d.time(1)))',
  'small modules':
    'import copy, math, random, array, collections\na = [[1]]\nb = [a]\nb.append(b)\ncopy.deepcopy(b)[1][0][0][0] = 2\nd = collections.defaultdict(list)\nd[1].append(2)\nP(a, dict(d), sum(array.array("B", [1, 2])), math.modf(2.5), math.copysign(1, -2), sorted(random.sample([1, 2, 3], 3)), random.choices("a", k=2))',
  'the defaults of settings':
    'import argparse, os\np = argparse.ArgumentParser()\np.add_argument("-c", "--lcd-cols", type=int, default=16)\nP(p.parse_args().lcd_cols, os.getenv("NO_SUCH_THING", "7") * 2, os.environ.get("NO_SUCH_THING", 1.0))',
  'a file that is missing':
    'try:\n    with open("no-such-settings.json") as f:\n        P(f.read())\nexcept IOError:\n    P("defaults")',
};

export const HEAD = `from machine import I2C
from pico_i2c_lcd import I2cLcd
lcd = I2cLcd(I2C(0), 0x27, 2, 40)
`;

export function withDisplay(program: string) {
  return `${HEAD}def P(*values):\n    for value in values:\n        lcd.putstr(str(value) + " ")\n${program}\n`;
}
