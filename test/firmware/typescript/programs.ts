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
  'typed arrays wrap':
    'const a=new Uint8Array(3); a[0]=300; a[1]=-1; a[2]=2.7; a[5]=1; P(a,a.length,a[5]); a[0]+=250; a[1]++; P(a,Uint8Array.of(-2),new Int8Array([200]),new Uint16Array([70000]),new Int16Array(1).fill(40000),new Uint8ClampedArray([300,1.5]));',
  'what is made from a typed array':
    'const a=new Uint8Array([1,2,3]); P(a.map(x=>x*100),a.slice(2).fill(257),Array.isArray(a),a instanceof Uint8Array,[...a].map(x=>x*100),Uint8Array.from([1,2],x=>x*200),new Uint8Array([10,9]).sort()); a.set([511],2); P(a,a.subarray(2));',
  buffers:
    'const b=Buffer.from([300,65]); P(b[0],Buffer.from("hi").toString(),Buffer.alloc(2,65),Buffer.from("hi").toString("hex"),Buffer.concat([b,b]).length,Buffer.from("4142","hex"),Buffer.from("\\xdf","latin1")[0],Buffer.byteLength("\\xe9"),Buffer.isBuffer(b));',
  'a default for undefined':
    'function f(a=1,b=a+1){return a+b} const g=({x=1}={})=>x; function t(this:void,n:number){return n} P(f(undefined,5),f(null),g(undefined),t(3));',
  'errors have names':
    'class E extends Error{constructor(m){super(m);this.name="E"}} P(new E("m"),new TypeError("t"),new TypeError() instanceof RangeError); const e=new Error("a"); e.message="b"; P(e.message,e.name);',
  'more of objects':
    'const o={b:1,2:1,a:2,1:0}; const p={_v:1,get v(){return this._v},set v(x){this._v=x*2}}; p.v=2; P(Object.keys(o),o.hasOwnProperty("a"),Object.fromEntries([["x",1]]).x,p.v,[] instanceof Array,JSON.parse(\'{"a":[1,2]}\').a[1]); function A(){this.n=1} A.prototype={hi(){return this.n}}; P(new A().hi());',
  'more of collections':
    'const l=[1,2,3,2]; P(l.lastIndexOf(2),l.indexOf(2,2),l.findLast(x=>x>2),l.toSorted((a,b)=>b-a),l.toReversed(),[[1,[2,3]]].flat(2).length); const s=new Set([1,2]); P(s.delete(5),s.delete(1)); s.clear(); const m=new Map([[1,2]]); m.clear(); P(s.size,m.size);',
  'more of strings':
    'P("abc".startsWith("b",1),"b".localeCompare("a"),"caf\\xe9".normalize("NFD").replace(/[\\u0300-\\u036f]/g,""),"abc".search(/c/),[..."a1b2".matchAll(/\\d/g)].length,"a.b".replaceAll(".","$$"),"ab".replace(/b/,(m,i)=>i),"abcde".match(new RegExp(`.{1,${2}}`,"g"))); const r=/(\\d)x/g; for(let m;(m=r.exec("1x 2x"));) P(m[1]);',
  'locales and changed dates':
    'const d=new Date(Date.UTC(2020,0,31,5)); d.setUTCDate(d.getUTCDate()+1); P(d.toUTCString(),(1234.5).toLocaleString("de-DE"),(1.5).toLocaleString("en-US",{minimumFractionDigits:2}),Number.MAX_SAFE_INTEGER);',
  'a case that is no number or text':
    'switch(null){case null:P("n");break;default:P("d")} switch(1){case true:P("t");break;default:P("d")} const [A,B]=[Symbol(),Symbol()]; switch(B){case A:P("a");break;case B:P("b")} enum E{X=1,Y=X*2,Z=X|Y} P(E.Z);',
  'loops that change as they run':
    'for(let i=0;i<4;i++){ [1].forEach(()=>{}); if(i==1) i++; P(i)} const q=[1]; for(const v of q){ if(v<3) q.push(v+1); P(v)} for(var k of [1,2]); P(k);',
  'a function that knows its own name':
    'const f=function me(n){return n?n+me(n-1):0}; P(f(3)); const o={n:2,g(){return this.n}}; const p={n:5,g:o.g}; const e=new (require("events"))(); e.on("x",o.g); e.off("x",o.g); P(p.g(),o.g===o.g,e.emit("x"));',
  'more of promises':
    'const {promisify}=require("util"); const w=(ms,v)=>new Promise(r=>setTimeout(r,ms,v)); setTimeout(()=>P("t"),0).unref(); queueMicrotask(()=>P("m")); (async()=>{P(await Promise.race([w(200,"a"),w(30,"b")])); for await(const v of [w(1,"x")])P(v); await promisify(setTimeout)(5); P(await promisify((a,cb)=>cb(null,a*2))(4));})();',
  Intl: 'P(new Intl.DateTimeFormat("en-US",{hour:"2-digit",minute:"2-digit",timeZone:"UTC"}).format(new Date(0)),new Intl.NumberFormat("de-DE").format(1234.5));',
};

export const HEAD = `import LCD from 'raspberrypi-liquid-crystal';
const lcd = new LCD(1, 0x27, 40, 2);
lcd.beginSync(); lcd.clearSync();
`;

export function withDisplay(program: string) {
  return `${HEAD}function P(...values: unknown[]) {\n  for (const value of values) lcd.printSync(String(value) + ' ');\n}\n${program}\n`;
}
