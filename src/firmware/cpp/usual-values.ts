/** In C++ a result's type decides how it prints, so that of well-known Arduino calls is told by name. */
const USUAL_VALUES: readonly (readonly [name: RegExp, usual: string])[] = [
  [/^Serial\w*$/, '1'],
  [/^Serial\d?\.(?:read|peek)\(/, '-1'],
  [
    /\b(?:readString\w*|toString|c_str|SSID|macAddress|get\w+Str(?:ing)?|getFormatted\w+)\([^()]*\)$/,
    '""',
  ],
  [
    /\b(?:read|get)_?(?:Temp\w*|Humidity|Pressure|Altitude|LightLevel|units|\w+_m[VAW]|\w+_V)\([^()]*\)$/i,
    '0.0',
  ],
  [
    /\b(?:computeHeatIndex|measureDistanceCm|readCelsius|readFahrenheit|read\w+Temp[CF])\([^()]*\)$/,
    '0.0',
  ],
  [/\.(?:temperature|humidity|relative_humidity|pressure)$/, '0.0'],
];

export function usualArduinoValue(name: string): string | undefined {
  return USUAL_VALUES.find(([pattern]) => pattern.test(name))?.[1];
}
