// A year of a building, hour by hour. docs/hourly.md gives the method.
import { hoursIn, type Monthly } from '../../../calendar.js';
import { at } from '../../../numbers.js';
import { HOURS_PER_YEAR } from '../../../units.js';
import type { Year } from '../../../weather/year.js';
import type { ThermalBuilding, Unit, Zone } from './building.js';
import { Cooling } from './cooling.js';
import { Ductwork } from './ductwork.js';
import { enclose } from './enclose.js';
import { Fabric } from './fabric.js';
import { Heating } from './heating.js';
import { Ledger } from './ledger.js';
import { Meter } from './machine.js';
import { Outdoors } from './outdoors.js';
import { Room } from './room.js';
import { Sunlight } from './sunlight.js';

/** The end of December is run first, so that January starts with the mass as winter leaves it. */
const WARM_UP_HOURS = 10 * 24;

const CRANKCASE_BELOW_F = 50;

export interface Simulation {
  readonly zones: Readonly<Record<string, Monthly<Readonly<Ledger>>>>;
  readonly meters: Readonly<Record<string, Monthly<Readonly<Meter>>>>;
}

const floats = ({ heatingF, coolingF }: Zone) => heatingF === undefined && coolingF === undefined;

/** The building as it is stepped through the hours. */
class Run {
  readonly rooms = new Map<string, Room>();
  readonly meters = new Map<string, Meter>();
  private readonly fabric: Fabric;
  private readonly order: readonly Room[];
  private readonly crankcases: { readonly meter: Meter; readonly btuPerHr: number }[] = [];
  private readonly outdoors: Outdoors;

  constructor(building: ThermalBuilding, year: Year) {
    const outdoors = (this.outdoors = new Outdoors(year, building.windRatio));
    // Floating zones swing the most, so they go first and the others see this hour's temperatures in them.
    const zones = [...building.zones.filter(floats), ...building.zones.filter((zone) => !floats(zone))];
    const sunlight = new Sunlight(year, building.groundReflectance);
    this.fabric = new Fabric(
      enclose(
        building.surfaces,
        zones.map(({ id }) => id),
        sunlight
      )
    );
    zones.forEach((zone, index) =>
      this.rooms.set(zone.id, new Room(zone, at(this.fabric.linings, index), outdoors))
    );
    this.order = [...this.rooms.values()];
    for (const zone of zones) this.equip(zone);
  }

  through(fromHour: number, toHour: number): void {
    const { outdoors, fabric, order } = this;
    let coldHours = 0;
    for (let hour = fromHour; hour < toHour; hour++) {
      outdoors.moveTo(hour);
      fabric.expose(outdoors);
      for (let index = 0; index < order.length; index++) order[index]!.step(outdoors);
      fabric.advance();
      if (outdoors.airF < CRANKCASE_BELOW_F) coldHours++;
    }
    for (const { meter, btuPerHr } of this.crankcases) meter.auxiliary += coldHours * btuPerHr;
  }

  private equip({ id, heaters = [], coolers = [] }: Zone): void {
    const { outdoors, meters } = this;
    const roomOf = (zone: string) => {
      const room = this.rooms.get(zone);
      if (!room) throw new RangeError(`Equipment names the zone "${zone}", which does not exist.`);
      return room;
    };
    const ductsOf = (unit: Unit) =>
      new Ductwork(unit.ducts, unit.flowCfm * outdoors.airBtuPerHrFPerCfm, roomOf);
    const meterOf = ({ meter }: Unit) =>
      meters.get(meter) ?? (meters.set(meter, new Meter()).get(meter) as Meter);
    for (const heater of heaters)
      roomOf(id).heaters.push(
        new Heating(heater, ductsOf(heater), meterOf(heater), heater.spill && roomOf(heater.spill.zone))
      );
    for (const cooler of coolers)
      roomOf(id).coolers.push(new Cooling(cooler, ductsOf(cooler), meterOf(cooler), outdoors));
    for (const unit of [...heaters, ...coolers])
      this.crankcases.push({ meter: meterOf(unit), btuPerHr: unit.crankcaseBtuPerHr });
  }
}

export function simulate(building: ThermalBuilding, year: Year): Simulation {
  const run = new Run(building, year);
  const zones = new Map([...run.rooms.keys()].map((id) => [id, [] as Ledger[]]));
  const meters = new Map([...run.meters.keys()].map((id) => [id, [] as Meter[]]));
  run.through(HOURS_PER_YEAR - WARM_UP_HOURS, HOURS_PER_YEAR);
  for (let month = 0, hour = 0; month < 12; hour += hoursIn(month++)) {
    for (const room of run.rooms.values()) room.ledger = new Ledger();
    for (const meter of run.meters.values()) Object.assign(meter, new Meter());
    run.through(hour, hour + hoursIn(month));
    for (const [id, room] of run.rooms) zones.get(id)?.push(room.ledger);
    for (const [id, meter] of run.meters) meters.get(id)?.push({ ...meter });
  }
  return { zones: Object.fromEntries(zones), meters: Object.fromEntries(meters) };
}
