/**
 * Small sketches with what they print. Each text was recorded from the sketch compiled by avr-gcc
 * against the Arduino core, on a simulated ATmega328P. `P(x)` prints `x` and a space.
 */
export const PROGRAMS: Record<string, [globals: string, body: string, printed: string]> = {
  'int wraps at 16 bits': [
    '',
    'int a = 300; P(a * a); P(a * 300L); unsigned u = 65535; P(u + 1); P(1 << 15); P(40000);',
    '24464 90000 0 -32768 40000',
  ],
  'promotion and conversion': [
    '',
    'byte b = 200; P(b + b); P((byte)(b + b)); P((byte)-1); P(~b); char c = 200; P((int)c); P(-1 < 1U); P(-1L < 1U); P(0xFFFF + 1);',
    '400 144 255 -201 -56 0 1 0',
  ],
  'division and shifts': [
    '',
    'int n = -7; P(n / 2); P(n % 3); P(n >> 1); P(7 / 2.0); P((int)-2.7); P(1UL << 31); P(010);',
    '-3 -1 -4 3.50 -2 2147483648 8',
  ],
  'wide integers': [
    '',
    'unsigned long a = 4000000000UL; P(a + a); long long w = 3000000LL * 3000000; P((long)(w / 1000000)); uint64_t z = 0; P((long)(z - 1));',
    '3705032704 9000000 -1',
  ],
  'a float has seven figures': [
    '',
    'lcd.print(0.1 + 0.2, 8); P(16777217.0); P(1e10); P(0.0 / 0.0); P(-0.001); lcd.print(2.5, 0);',
    '0.3000000016777216.00 ovf nan -0.00 3',
  ],
  'printing in other bases': [
    '',
    "lcd.print(-1, HEX); lcd.print(' '); lcd.print(5, BIN); lcd.print(' '); lcd.print('A', DEC); P(true); P('ab');",
    'FFFFFFFF 101 651 24930',
  ],
  'what the grammar alone misreads': [
    '#define V "1.2"\nint a = 3, size = 4;',
    'P(a<0 || a>-5); P((size) - 1); P((size) * (a)); P("v" V "x"); switch (a) { case 1 ... 5: P("in"); }',
    '1 3 12 v1.2x in',
  ],
  macros: [
    '#define STR(x) #x\n#define XSTR(x) STR(x)\n#define N 4\n#define JOIN(a, b) a##b\n#define ALL(...) sum(__VA_ARGS__)\n#define ALIAS TWICE\n#define TWICE(x) x + x\nint sum(int a, int b) { return a + b; }\nint n1 = 9;',
    'P(STR(N)); P(XSTR(N)); P(JOIN(n, 1)); P(ALL(1, 2)); P(ALIAS(2) * 3); P(TWICE(TWICE(1)));',
    'N 4 9 3 8 4',
  ],
  'conditions in a list': [
    '#define LEVEL 2\nint list[] = { 1,\n#if LEVEL > 1 && !defined(OFF)\n 2,\n#elif 1\n 3,\n#else\n 4,\n#endif\n#ifdef __AVR__\n 5\n#endif\n};',
    'for (int x : list) P(x); P(sizeof list);',
    '1 2 5 6',
  ],
  pointers: [
    'int t[2][3] = {{1, 2}, {4, 5, 6}};\nvoid swap(int *a, int &b) { int k = *a; *a = b; b = k; }',
    'int *p = &t[0][0]; P(p[4]); P(*(t[1] + 2)); swap(p, t[1][0]); P(*p++); P(p - t[0]); P(t[0][2]); P(sizeof t[0]); const char *s = "abc"; while (*s) lcd.write(*s++);',
    '5 6 4 1 0 6 abc',
  ],
  'pointers to functions': [
    'int one() { return 1; }\nint two() { return 2; }\ntypedef int (*Get)();\nGet table[] = {one, &two};\nint use(int (*f)()) { return f ? (*f)() : 0; }',
    'P(table[1]()); P(use(one)); P(use(NULL)); int k = 5; auto add = [&](int x) { return x + k; }; P(add(2));',
    '2 1 0 7',
  ],
  'structs are copied': [
    "struct Point { int x, y; char tag[3]; };\ntypedef struct { Point at; byte n = 7; } Mark;\nPoint moved(Point p) { p.x++; p.tag[0] = 'z'; return p; }",
    'Point a = {1, 2, "ab"}; Point b = moved(a); P(a.x); P(b.x); P(a.tag); P(b.tag); Mark m; m.at = b; b.y = 9; P(m.at.y); P(m.n); P(sizeof(Mark)); Point c = {.x = 4, .y = 5}; P(c.y);',
    '1 2 ab zb 2 7 8 5',
  ],
  classes: [
    'class Shape { public: Shape(int s) : side(s), twice(side * 2) { count++; } virtual int area() { return 0; } int both() { return area() + twice; } static int count; protected: int side, twice; };\nint Shape::count = 10;\nclass Square : public Shape { public: Square(int s = 3); int area() override; };\nSquare::Square(int s) : Shape(s) {}\nint Square::area() { return side * side + Shape::area(); }',
    'Square a; Shape *b = new Square(4); P(a.both()); P(b->area()); P(Shape::count); Square all[2]; P(all[1].area());',
    '15 16 12 9',
  ],
  'operators and overloads': [
    'struct V { int n; V operator+(const V &o) const { return V{n + o.n}; } bool operator==(V o) { return n == o.n; } int operator[](int i) { return n * i; } };\nconst char *kind(int) { return "int"; }\nconst char *kind(char) { return "char"; }\nconst char *kind(double) { return "real"; }\nconst char *kind(const char *) { return "text"; }\nconst char *kind(const __FlashStringHelper *) { return "flash"; }',
    'V a = {2}; V b = a + a; P(b.n); P(a == b); P(b[3]); P(kind((byte)1)); P(kind(\'c\')); P(kind(1.5f)); P(kind("s")); P(kind(F("s")));',
    '4 0 12 int char real text flash',
  ],
  'a method that is not virtual hides': [
    'struct A { int id() { return 1; } virtual int kind() { return 1; } int both() { return id() * 10 + kind(); } };\nstruct B : A { int id() { return 2; } int kind() { return 2; } };',
    'B b; A *a = &b; P(b.id()); P(b.both()); P(a->id()); P(a->kind());',
    '2 12 1 2',
  ],
  templates: [
    'template <typename T> T larger(T a, T b) { return a > b ? a : b; }\ntemplate <class T, int N> struct Ring { T items[N]; int size() { return sizeof(items); } };',
    'P(larger(2.5, 1.5)); P(larger<int>(3, 4)); Ring<long, 3> r; r.items[2] = 7; P(r.size()); P(r.items[2]); P(static_cast<int>(3.9));',
    '2.50 4 12 7 3',
  ],
  'enumerations and namespaces': [
    'enum Day { MON = 1, TUE, FRI = TUE + 3 };\nenum class Mode : uint8_t { Off, On };\nnamespace ui { int rows = 2; int next(); namespace in { const int k = 8; } }\nint ui::next() { return ++rows; }\nusing namespace ui;\nint rank = 1;',
    'Mode m = Mode::On; P(FRI); P((int)m); P(Day::TUE); P(ui::next()); P(rows); P(ui::in::k); int rank = 2; P(::rank + rank);',
    '5 1 2 3 3 8 3',
  ],
  'control flow': [
    'int calls() { static int n = 5; return n++; }',
    'calls(); P(calls()); int i = 0; again: if (++i < 3) goto again; P(i); do i--; while (i > 5); P(i); switch (i) { case 2: P("two"); default: P("on"); break; case 3: P("no"); } for (i = 0; i < 5; i++) { if (i == 1) continue; if (i == 3) break; P(i); } for (i = 0; i < 1275; i++); P(i);',
    '6 3 2 two on 0 2 1275',
  ],
  String: [
    'String name = "lcd";\nString get() { return name; }',
    'String s = get(); s += 1; s += \'x\'; s = s + 2.5; P(s); P(name); P(s.indexOf(\'x\')); P(s.substring(3, 5)); s.replace("lc", "L"); s.remove(4); s[0] = \'M\'; P(s); P(String(255, HEX)); P(String(5.0, 0)); P(String("12a").toInt()); P(s == "Md1x");',
    'lcd1x2.50 lcd 4 1x Md1x ff  5 12 1',
  ],
  'a String shrinks in a loop': [
    '',
    'String s = "aaaaaa"; while (s.length() > 2) s.remove(0, 1); P(s); char b[8] = ""; while (strlen(b) < 5) strcat(b, "."); P(b); s.toCharArray(b, 2); P(b);',
    'aa ..... a',
  ],
  sprintf: [
    '',
    'char b[60]; sprintf(b, "%5d|%-3s|%03x|%c|%%|%ld|%u|%+d|%.2s|%5.1f", -42, "a", 255, \'z\', 70000L, -1, 1, "abc", 1.5); P(b); P(snprintf(b, 4, "%d", 12345)); P(b);',
    '  -42|a  |0ff|z|%|70000|65535|+1|ab|    ? 5 123',
  ],
  'sprintf with the wrong width': [
    '',
    'char b[30]; long h = 7, m = 9; sprintf(b, "%02d:%02d", h, m); P(b);',
    '07:00',
  ],
  'variable arguments': [
    'void say(const char *format, ...) { char b[20]; va_list args; va_start(args, format); vsnprintf(b, sizeof b, format, args); va_end(args); P(b); }\nint sum(int n, ...) { va_list l; va_start(l, n); int t = 0; while (n--) t += va_arg(l, int); return t; }',
    'say("%d-%s", 4, "x"); P(sum(3, 1, 2, 3));',
    '4-x 6',
  ],
  'dtostrf and itoa': [
    '',
    'char b[20]; P(dtostrf(1.005, 5, 2, b)); P(dtostrf(0.125, -6, 2, b)); P(dtostrf(2.5, 1, 0, b)); P(itoa(-1, b, 16)); P(ltoa(-70000, b, 10)); P(atoi(" 42x")); P(atof("1.5"));',
    ' 1.00 0.13   3 ffff -70000 42 1.50',
  ],
  'string.h': [
    '',
    'char a[12] = "x,,yz,w", b[8]; for (char *t = strtok(a, ","); t; t = strtok(NULL, ",")) P(t); memset(b, \'-\', 7); b[7] = 0; strncpy(b, "abc", 2); P(b); P(strchr(b, \'-\') - b); P(strcmp("a", "a")); int n[2] = {1, 2}, m[2]; memcpy(m, n, sizeof n); P(m[1]); P((char)toupper(\'q\'));',
    'x yz w ab----- 2 0 2 Q',
  ],
  'program memory': [
    'const char a[] PROGMEM = "one";\nconst char b[] PROGMEM = "two";\nconst char *const all[] PROGMEM = {a, b};\nconst int n[][2] PROGMEM = {{1, 300}};',
    'char s[8]; strcpy_P(s, (char *)pgm_read_word(&(all[1]))); P(s); P((char)pgm_read_byte(a + 2)); P(pgm_read_word(&n[0][1])); P(F("f"));',
    'two e 300 f',
  ],
  'the heap': [
    'struct Node { int n; Node *next; };',
    'Node *a = (Node *)malloc(sizeof(Node)); a->n = 1; a->next = new Node{2, nullptr}; for (Node *p = a; p != NULL; p = p->next) P(p->n); char **rows = new char *[2]; rows[1] = new char[4]; strcpy(rows[1], "ok"); P(rows[1]); free(a);',
    '1 2 ok',
  ],
  'the helpers of the core': [
    '',
    'P(map(512, 0, 1023, 0, 100)); P(constrain(7, 0, 5)); P(abs(-2.5)); P(max(1, 2L)); P(round(2.5)); P(pow(2, 3)); byte b = B0100; bitSet(b, 0); P(b); P(bitRead(b, 2)); P(highByte(0x1234)); P(word(1, 2));',
    '50 5 2.50 2 3 8.00 5 1 18 258',
  ],
  random: [
    '',
    'P(random(100)); P(random(5, 10)); randomSeed(42); P(random(1000)); P(rand());',
    '7 9 894 16807',
  ],
  'a display is a Print': [
    'void show(Print &out) { out.write(\'a\'); out.print(1); }\nclass Upper : public Print { public: size_t write(uint8_t c) { return lcd.write(c - 32); } };\nclass Panel : public LiquidCrystal { public: Panel() : LiquidCrystal(12, 11, 5, 4, 3, 2) {} void hi() { begin(40, 2); print("hi"); } };',
    'Panel p; p.hi(); show(lcd); Upper u; u.print("bc");',
    'hia1BC',
  ],
  time: [
    '',
    'unsigned long t = millis(); delay(1500); P((millis() - t) / 100); t = millis(); while (millis() - t < 7000) {} P((millis() - t) / 100);',
    '15 70',
  ],
  'inner braces left out, and pointers in brackets': [
    'struct I{const char*n; int v[2]; char s[3];}; I m[]={"a",1,2,"x","b",3,4,"y"}; struct O{I i; int z;} o={"c",5,6,"z",7}; void a(){P("f");} void (*fs[])()={a,a}; byte g[2][8]={{1},{2}};',
    'P(sizeof m/sizeof *m); P(m[1].n); P(m[1].v[1]); P(m[1].s); P(o.z); P(o.i.v[0]); fs[1](); byte(*r)[8]=g; P(r[1][0]);',
    '2 b 4 y 7 5 f 2',
  ],
  'scanning a text': [
    '',
    'int h,m; char w[8],c; P(sscanf("12:07 ab,x 1f","%d:%2d %[^,],%c",&h,&m,w,&c)); P(h+m); P(w); P(c); P(sscanf("x","%d",&h)); sscanf("a 1f","%*s %x",&h); P(h); char*e; P(strtol("0x1Az",&e,0)); P(e); P(strtod("1.5x",&e)); P(e); P(strtoul("4000000000",0,10));',
    '4 19 ab x 0 31 26 z 1.50 x 4000000000',
  ],
  'returned references, bit-fields and the type of a choice': [
    'int& at(int*a,int i){return a[i];} struct V{int d[2]; int&operator[](int i){return d[i];}}; int same(int&x){return x;} struct S{byte a:3; byte b:5; int c:4;};',
    'int z[2]={0}; at(z,1)=5; int&r=at(z,0); r=2; const int&k=same(z[0]); z[0]++; P(k); P(z[0]); P(z[1]); V v; v[0]=6; P(v[0]); S s; s.a=9; s.b=33; s.c=15; P(s.a); P(s.b); P(s.c); P(sizeof(S)); float t=1; P(k?0:t); P(k?1:.5);',
    '2 3 5 6 1 1 -1 2 0.00 1.00',
  ],
  'searching and sorting': [
    'int cmp(const void*a,const void*b){return *(int*)a-*(int*)b;}',
    'int v[]={3,1,2}; qsort(v,3,sizeof(int),cmp); P(v[0]); P(v[2]); P(strspn("  a"," ")); P(strcspn("ab,",",")); P(memcmp("a\\0b","a\\0c",3)<0); char b[]="x,y"; char*r; strtok_r(b,",",&r); P(strtok_r(0,",",&r)); P(strpbrk("ab,c",",")); P(UINT16_MAX);',
    '1 3 2 2 1 y ,c 65535',
  ],
  "a method that is not virtual is the reference's": [
    'struct A{ int f(){return 1;} virtual int g(){return 1;}}; struct B:A{ int f(){return 2;} int g(){return 2;}}; int v(A&a){return a.f()*10+a.g();} A& id(A&a){return a;} struct H{A&a;};',
    'B b; A&r=b; A*p=&b; H h={b}; P(r.f()); P(r.g()); P(v(b)); P((*p).f()); P(p[0].f()); P(id(b).f()); P(h.a.f()); P(static_cast<A&>(b).f()); P((&r)->f()); P(((B&)r).f());',
    '1 2 12 1 1 1 1 1 1 2',
  ],
  'a base by copy or by name': [
    'struct A{ virtual ~A(){} virtual int g(){return 1;}}; struct B:public virtual A{ int g(){return this->A::g()+1;}}; int w(A a){return a.g();}',
    'B b; P(w(b)); P(b.g()); P(b.A::g());',
    '1 2 1',
  ],
  'virtual goes by the class, not the name': [
    'struct X{virtual int f()=0;}; struct A{ int f(){return 1;} int h(){return f();} int write(){return 1;}}; struct B:A{ int f(){return 2;} int write(){return 2;}};',
    'B b; A*p=&b; P(p->f()); P(b.h()); P(p->write());',
    '1 1 1',
  ],
  'a virtual call in a constructor': [
    'struct A{ A(){P(f());} virtual int f(){return 1;}}; struct B:A{ int n=5; int f() override {return n;}}; struct C final:B{int f() final {return 9;}};',
    'C c; B*q=&c; P(q->f());',
    '1 9',
  ],
  'inherited constructors and sizes': [
    'struct A{int n; A(int v):n(v){}}; struct B:A{using A::A; long more=2;};',
    'B b(4); P(b.n); P(b.more); P(sizeof b);',
    '4 2 6',
  ],
  'function templates': [
    'template<class T> T mx(T a,T b){return a>b?a:b;} template<typename T,size_t N> T mean(const T(&a)[N]){T s=0; for(size_t i=0;i<N;i++) s+=a[i]; return s/N;} template<int N> int twice(){return N*2;} template<typename T> T conv(float f){return (T)f;} struct S{template<class T> T get(){return T(65);}};',
    "float v[]={1.5,2}; S s; P(mx<float>(1,2)); P(mx('a','b')); P(mean(v)); P(twice<4>()); P(conv<int>(2.5)); P(s.get<char>());",
    '2.00 b 1.75 8 2 A',
  ],
  'enumerators of one name': [
    'enum class A{On,menu}; enum class B{On=5,N=On+3}; typedef enum{Y,Z} T; int menu(){return 7;}',
    'P((int)B::N); P(T::Z); P(menu());',
    '8 1 7',
  ],
  'using one name': [
    'namespace a{ int v=4; int f(){return v;} struct S{int n=3;};} using a::f; using a::S;',
    'using a::v; v++; S s; P(f()); P(s.n);',
    '5 3',
  ],
  'tables that point into one another': [
    'struct N{const char*t; N*next;}; extern N root; N sub[]={{"s1",&sub[1]},{"s2",&root}}; N root={"root",sub};',
    'P(root.next[1].t); P(sub[0].next->next->t); P(root.next==sub);',
    's2 root 1',
  ],
  'a pointer to a field outlives an assignment': [
    'struct S{int a; char n[4];}; S s={1,"ab"};',
    'int*p=&s.a; char*n=s.n; S t={7,"xy"}; s=t; P(*p); P(n); memset(&s,0,sizeof s); P(*p); P(t.a);',
    '7 xy 0 7',
  ],
  'sorting and comparing structs': [
    'struct S{int a; float b;}; int by(const void*x,const void*y){return ((S*)x)->a-((S*)y)->a;}',
    'S v[]={{3,1},{1,2},{1,3}}; qsort(v,3,sizeof(S),by); P(v[0].a); P(v[2].a); P(memcmp(v,v+1,2)); P(memcmp(v,v+1,sizeof(S))!=0); int k=256,l=512; P(memcmp(&k,&l,2)<0);',
    '1 3 0 1 1',
  ],
  'the type of a choice': [
    'struct S{float v;} s={1.5};',
    "int a=1; char c='x'; S*none=0; P(a?1:s.v); P(a?c:' '); P(a?c:32); P(none?none->v:2.5); P(max(c,'a')); P(constrain(c,'a','c'));",
    '1.00 x 120 2.50 x c',
  ],
  'casts and limits': [
    '#include <limits.h>',
    'P(long(1e6)); P(unsigned(-1)); P(short(3)); P(INT_MAX); P(INT_MIN); P(UINT_MAX); P(LONG_MIN); P(ULONG_MAX); P(RAND_MAX);',
    '1000000 65535 3 32767 -32768 65535 -2147483648 4294967295 32767',
  ],
  "postfix operators and a lambda's result": [
    'struct C{int n=0; C&operator++(){n++;return *this;} C operator++(int){C o=*this;n+=10;return o;}};',
    'C c; ++c; c++; P(c.n); auto f=[](int k)->byte{return k;}; P(f(300));',
    '11 44',
  ],
  'the flags of an integer field': [
    '',
    'char b[30]; sprintf(b,"%#o|%#x|%#x|%05.2d",8,0,255,3); P(b);',
    '010|0|0xff|   03',
  ],
  'more of the C library': [
    '',
    'char b[]="a,,bc"; char*p=b; P(strsep(&p,",")); P(*strsep(&p,",")==0); P(strrev(p)); P((char*)memchr("abc",\'b\',3)); P(strcasestr("aB","b")); double w; P(modf(2.5,&w)); P(w); int*v=(int*)malloc(2); v=(int*)realloc(v,200); v[90]=7; P(v[90]);',
    'a 1 cb bc B 0.50 2.00 7',
  ],
  'an object that prints itself': [
    'struct T:Printable{ size_t printTo(Print&p)const{return p.print("T!");} }; void g(bool){P("b");} void g(String){P("S");}',
    'T t; P(t); g("x");',
    'T! b',
  ],
  'EEPROM by index, and arrays in it': [
    '#include <EEPROM.h>',
    'EEPROM[20]=7; P((int)EEPROM[20]); P(EEPROM.read(20)); char s[4]="xy",t[4]; EEPROM.put(30,s); s[0]=0; EEPROM.get(30,t); P(t);',
    '7 7 xy',
  ],
  "a container of the sketch's own": [
    'struct R{int d[3]={4,5,6}; int n=0; int*begin(){return d;} int*end(){return d+n;} explicit operator bool()const{return n>0;}};',
    'R r; if(r)P("t");else P("f"); P(!r); P(r?1:0); r.n=2; P(r&&true); for(int&v:r) v++; for(int v:r)P(v); while(r) r.n--; P(r.n);',
    'f 1 0 1 5 6 0',
  ],
  'operators that are functions': [
    'struct V{int x; friend V operator+(const V&a,const V&b){return {a.x+b.x};} }; V&operator+=(V&a,int n){a.x+=n;return a;}',
    'V a={1},b={2}; P((a+b).x); a+=5; P(a.x);',
    '3 6',
  ],
};

export function sketchOf(globals: string, body: string): string {
  return `#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
#define P(x) (lcd.print(x), lcd.print(' '))
${globals}
void setup() {
  lcd.begin(40, 2);
  ${body}
}
void loop() {}
`;
}
