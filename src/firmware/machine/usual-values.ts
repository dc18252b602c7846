/** What an unknown library's call reads until the user says otherwise, judged by its name. */
const USUAL_VALUES: readonly (readonly [name: RegExp, usual: string])[] = [
  [/^(?:begin|init|initiali[sz]e|testConnection|isrunning|isconnected|connected?)$/i, '1'],
  [/^(?:Serial\w*)$/, '1'],
  [/^(?:readString\w*|toString|c_str|SSID|macAddress|get\w+Str(?:ing)?|getFormatted\w+)$/, '""'],
  // These give floats, which print with decimals.
  [
    /^(?:read|get)_?(?:Temp\w*|Humidity|Pressure|Altitude|LightLevel|units|\w+_m[VAW]|\w+_V)$/i,
    '0.0',
  ],
  [/^(?:computeHeatIndex|measureDistanceCm|readCelsius|readFahrenheit|read\w+Temp[CF])$/, '0.0'],
];

export function usualValueOf(name: string): string {
  if (/^Serial\d?\.(?:read|peek)\(\)$/.test(name)) return '-1';
  if (/\.(?:temperature|humidity|relative_humidity|pressure)$/.test(name)) return '0.0';
  const last = /(\w+)(?:\([^()]*\))?$/.exec(name)?.[1] ?? '';
  return USUAL_VALUES.find(([pattern]) => pattern.test(last))?.[1] ?? '0';
}
