/** Small programs that Node runs too. `P` shows its arguments, and they fit 80 cells. */
export const PROGRAMS: Record<string, string> = {
  numbers:
    'P(7 / 2, -7 % 3, 2 ** 10, 0.1 + 0.2, 1 / 0, -1 >>> 28, (21.456).toFixed(1), (255).toString(16), Math.round(-2.5), Math.max(1, 9), parseInt("12px"), +"3");',
  coercion:
    'P("a" + 1, 1 + true, "3" * "4", [1, 2] + "", null ?? "n", 0 || "o", "1" == (1 as any), null === undefined, typeof 1, typeof undefined, !"");',
  templates:
    'const t = 7;\nP(`T ${String(t).padStart(3, "0")}|${`x${t > 5 ? "hi" : "lo"}`}|${"ab".padEnd(5, ".-")}|\\x41\\u0042`);',
  'string methods':
    'const s = " Ab,cd ";\nP(s.trim().toUpperCase(), s.slice(-3), s.substring(3, 1), s.split(","), s.indexOf("c"), s.replace("b", "xx"), "-".repeat(3), s[1], s.length, s.charCodeAt(1), String.fromCharCode(65));',
  'regular expressions':
    'P("a1b22".replace(/\\d+/g, "#"), "abcde".match(/.{1,2}/g), "a  b".split(/\\s+/), /^x/.test("xy"), "ab".replace(/(a)(b)/, "$2$1"));',
  arrays:
    'const l = [3, 1, 2];\nl.push(10);\nl[5] = 7;\nP(l.length, l.filter(Boolean).sort((a, b) => a - b).join("<"), [1, 2].map((x, i) => x * i), [...l.slice(0, 2), 0], l.includes(1), [1, 2, 3].reduce((a, b) => a + b), Array.from({ length: 3 }, (_, i) => i), new Array(2).fill("x"), l.find((x) => x > 3));',
  objects:
    'const k = "z";\nconst o: any = { a: 1, [k]: 2, k, get twice() { return this.a * 2; }, add(n: number) { return this.a + n; } };\no.b = { ...{ c: 5 } };\ndelete o.z;\nP(o.twice, o.add(2), o["k"], o.b.c, o.q?.r.s, "a" in o, Object.keys(o.b), JSON.stringify([1, { a: "x" }]));',
  destructuring:
    'const { a, b: [c, , d = 4], ...rest } = { a: 1, b: [2, 3], e: 5 };\nlet [x, y] = [1, 2];\n[x, y] = [y, x];\nconst f = ({ n = 2 }: { n?: number }, ...more: number[]) => n + more.length;\nP(a, c, d, rest.e, x, y, f({}, 1, 1));',
  'scopes and closures':
    'P(early());\nfunction early() { if (true) { var v = 1; } return v; }\nconst fs = [];\nfor (let i = 0; i < 3; i++) fs.push(() => i);\nlet n = 0;\n{ let n = 5; n++; }\nn ||= 3;\nP(fs.map((f) => f()), n++, ++n);',
  classes:
    'class A {\n  static count = 0;\n  list = [1];\n  constructor(protected n: number) { A.count++; }\n  get size() { return this.n; }\n  set size(v) { this.n = v * 2; }\n  name() { return "A"; }\n  toString() { return this.name() + this.n; }\n}\nclass B extends A {\n  extra = this.n + 1;\n  constructor() { super(4); }\n  name() { return super.name() + "B"; }\n}\nconst b = new B();\nb.size = 3;\nfunction Old(this: any) { this.v = 8; }\nOld.prototype.get = function () { return this.v; };\nP(`${b}`, b.extra, A.count, b instanceof A, new (Old as any)().get());',
  control:
    'enum Page { Home, Menu = 5, Next }\nswitch (Page.Next as number) { case 6: P(Page[5]); default: P("on"); break; case 1: P("no"); }\nfor (const [k, v] of Object.entries({ a: 1 })) P(k, v);\nfor (const k in { p: 0 }) P(k);\nlet i = 0;\ndo { if (++i == 2) continue; P(i); } while (i < 3);\nconst m = new Map([["x", 1]]);\nm.set("y", 2);\nP(m.get("y"), m.size, new Set([1, 1]).size);',
  exceptions:
    'function f(o: any) { try { return o.a.b; } catch { return "caught"; } finally { P("f"); } }\nP(f({}));\ntry { throw new Error("low"); } catch (e: any) { P(e.message); }',
  'timers and promises':
    'const sleep = (ms: number) => new Promise((done) => setTimeout(done, ms));\nasync function say(word: string, ms: number) { await sleep(ms); P(word); return ms; }\nsetTimeout(() => P("t"), 45);\nconst never = setTimeout(() => P("no"), 10);\nclearTimeout(never);\nPromise.all([say("b", 30), say("a", 15)]).then((all) => P(all)).then(() => Promise.reject(7)).catch((e) => P(e));\nP("first");',
  dates:
    'const d = new Date(86400e3 * 59 + 47000e3);\nP(d.getUTCFullYear(), d.getUTCMonth(), d.toISOString().slice(0, 16), d.toLocaleTimeString("en-GB", { timeZone: "UTC" }));',
  labels:
    'outer: for(let i=0;i<3;i++){for(let j=0;j<3;j++){if(j==1)continue outer; if(i==2)break outer; P(i)}} P("e")',
  'call, bind and instanceof':
    'function A(n){this.n=n} A.prototype.hi=function(){return "h"+this.n}; const a=new A(2); P(a.hi(), a instanceof A, a.hi.call({n:3}), a.hi.bind({n:4})(), typeof a, Math.max.apply(null,[1,5]))',
  'a pattern in catch':
    'try{null.x}catch(e){P(e instanceof TypeError)} try{throw new Error("m")}catch({message}){P(message)}finally{P("f")} switch(3){case 1:P(1);default:P("d");case 2:P(2)} let {a=1,...r}={b:2,c:3}; P(a,Object.keys(r)); let x=0; x||=4; x**=2; P(x)',
  events:
    'const E=require("events"); const e=new E(); e.on("x",v=>P(v)); e.emit("x",5); setTimeout(()=>P("t"),0); process.nextTick(()=>P("n")); P("s")',
};

export const HEAD = `import LCD from 'raspberrypi-liquid-crystal';
const lcd = new LCD(1, 0x27, 40, 2);
lcd.beginSync(); lcd.clearSync();
`;

export function withDisplay(program: string) {
  return `${HEAD}function P(...values: unknown[]) {\n  for (const value of values) lcd.printSync(String(value) + ' ');\n}\n${program}\n`;
}
