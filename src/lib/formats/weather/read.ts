// Weather files of every kind, told apart by content.
import { InputError } from '../../engine/input-error.js';
import type { Climate } from '../../engine/weather/climate.js';
import { textOf, type Contents } from '../text.js';
import { isWx, readWx, wxName } from './wx.js';
import { epwStation, readEpw } from './epw.js';
import { hourlyClimate } from './hourly-climate.js';
import type { StationLabel } from './station.js';
import { readTmy3, tmy3Station } from './tmy3.js';
import { START_CHARACTERS, weatherTextsIn } from './unpack.js';

/** Undefined if the text is not weather. */
export function weatherIn(text: string, fileName: string): Climate | undefined {
  if (isWx(text)) return readWx(text, fileName);
  const start = text.slice(0, START_CHARACTERS);
  const epw = epwStation(start);
  if (epw) return hourlyClimate(readEpw(text, epw), fileName);
  const tmy3 = tmy3Station(start);
  return tmy3 && hourlyClimate(readTmy3(text, tmy3), fileName);
}

function unpacked(contents: Contents): { name: string | undefined; text: string } | undefined {
  const [file, ...others] = weatherTextsIn(contents);
  if (others.length > 0)
    throw new InputError(
      `The zip archive holds ${others.length + 1} weather files. Unzip it, and choose the one that you want.`
    );
  return file && { name: file.name, text: file.text() };
}

/** Undefined unless the file is a workbook, or a zip with a weather file in it. */
export function packedWeather(contents: Contents, fileName: string): Climate | undefined {
  const file = unpacked(contents);
  if (!file) return undefined;
  const climate = weatherIn(file.text, file.name ?? fileName);
  if (climate) return climate;
  throw new InputError(
    file.name
      ? `${file.name}, in the zip archive, is not a weather file.`
      : "The file is a workbook, but not of weather. Bills are imported on an audit's Utility bills page, and a library under Libraries."
  );
}

/** The start of a file is enough, unless it is a zip. Undefined if it is not weather. */
export function stationLabelIn(contents: Contents): StationLabel | undefined {
  const start = (unpacked(contents)?.text ?? textOf(contents)).slice(0, START_CHARACTERS);
  return isWx(start) ? { name: wxName(start) } : (epwStation(start) ?? tmy3Station(start));
}
