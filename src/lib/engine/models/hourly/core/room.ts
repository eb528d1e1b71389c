// One zone's heat and moisture balance: an air node, and a radiant node that its faces exchange heat through.

import { sum } from '../../../numbers.js';
import { AirExchange } from './air-exchange.js';
import type { Zone } from './building.js';
import { Ledger } from './ledger.js';
import type { Lining } from './lining.js';
import type { Machine } from './machine.js';
import type { Outdoors } from './outdoors.js';
import { LATENT_F_PER_HUMIDITY, ROOM_F, type RoomAir } from './room-air.js';
import { bySlot } from './schedule.js';

/** Light contents hold heat and moisture along with the air. Source: OpenStudio-HPXML's defaults. */
const HEAT_CAPACITY_RATIO = 7;
const MOISTURE_CAPACITY_RATIO = 15;
const MOST_HUMIDITY = 0.025;

const COMFORTABLE_F = [68, 78] as const;

/** A shortfall of less than this does not count as an unmet hour. */
const TOLERATED_F = 1;
const ROUNDING_F = 1e-6;

export class Room implements RoomAir {
  airF = ROOM_F;
  humidity = 0.007;

  strayBtu = 0;
  strayBtuPerF = 0;
  demandBtu = 0;
  unmetBtu = 0;
  driedBtu = 0;
  ledger = new Ledger();

  readonly heaters: Machine[] = [];
  readonly coolers: Machine[] = [];
  private readonly exchange: AirExchange;
  private readonly airBtuPerF: number;
  private readonly convective: Float64Array;
  private readonly radiant: Float64Array;
  private readonly latent: Float64Array;
  private readonly heatingF: Float64Array;
  private readonly coolingF: Float64Array;
  /** Windows are shut again halfway between the set points. */
  private readonly airedToF: Float64Array;
  /** Shares that add up to more than the whole use more energy, and give no more heat. */
  private readonly heatingShares: number;
  private readonly coolingShares: number;
  /** The air's balance is conductance·T = gain + what the machines give. */
  private conductance = 0;
  private gain = 0;

  constructor(
    { volumeFt3, air, gains, heatingF, coolingF, heaters = [], coolers = [] }: Zone,
    private readonly faces: Lining,
    outdoors: Outdoors
  ) {
    this.exchange = new AirExchange(air, volumeFt3);
    this.airBtuPerF = (volumeFt3 * outdoors.airBtuPerHrFPerCfm) / 60;
    this.heatingShares = Math.max(
      1,
      sum(heaters, ({ share }) => share)
    );
    this.coolingShares = Math.max(
      1,
      sum(coolers, ({ share }) => share)
    );
    this.convective = bySlot(gains?.convective ?? 0);
    this.radiant = bySlot(gains?.radiant ?? 0);
    this.latent = bySlot(gains?.latent ?? 0);
    this.heatingF = bySlot(heatingF ?? -Infinity);
    this.coolingF = bySlot(coolingF ?? Infinity).map((setF, slot) => Math.max(setF, this.heatingF[slot]!));
    const coolF = bySlot(coolingF ?? COMFORTABLE_F[1]);
    this.airedToF = bySlot(heatingF ?? COMFORTABLE_F[0]).map((heatF, slot) =>
      Math.max(heatF, (heatF + coolF[slot]!) / 2)
    );
  }

  /** Solves the hour. */
  step(outdoors: Outdoors): void {
    const { faces, ledger, exchange, strayBtu, strayBtuPerF } = this;
    const beforeF = this.airF;
    faces.gather();
    exchange.update(this, outdoors);
    const airUa = exchange.heatCarryingCfm * outdoors.airBtuPerHrFPerCfm;
    const capacity = HEAT_CAPACITY_RATIO * this.airBtuPerF;
    const convective = this.convective[outdoors.slot]!;
    const radiant = this.radiant[outdoors.slot]!;
    const toStar = faces.toStar + radiant + faces.owed;
    const viaStar = faces.airToStar / faces.starToStar;
    this.conductance = faces.airToAir - viaStar * faces.airToStar + airUa + capacity + strayBtuPerF;
    this.gain =
      faces.toAir +
      viaStar * toStar +
      airUa * outdoors.airF +
      (capacity + strayBtuPerF) * beforeF +
      convective +
      strayBtu;
    this.strayBtu = this.strayBtuPerF = 0;
    this.control(outdoors);

    const { airF } = this;
    faces.airF = airF;
    faces.starF = toStar / faces.starToStar + viaStar * airF;
    faces.settle();
    ledger.sun += faces.sun;
    ledger.strayHeat += strayBtu + strayBtuPerF * (beforeF - airF);
    ledger.internal += convective + radiant;
    ledger.surfaces += faces.conducted;
    ledger.outdoorAir += airUa * (outdoors.airF - airF);
    ledger.air += capacity * (beforeF - airF);
    ledger.degreeHours += airF;
    ledger.cfmHours += exchange.cfm;
  }

  /** Opens the windows or runs the machines, and settles the air's temperature and humidity. */
  private control(outdoors: Outdoors): void {
    const { ledger, exchange } = this;
    const heatingF = this.heatingF[outdoors.slot]!;
    const coolingF = this.coolingF[outdoors.slot]!;
    let airingUa = 0;
    if (exchange.airingCfm > 0) {
      const airedToF = this.airedToF[outdoors.slot]!;
      const excess = this.gain - this.conductance * airedToF;
      if (excess > 0 && outdoors.airF < this.airF) {
        airingUa = exchange.airingCfm * outdoors.airBtuPerHrFPerCfm;
        if (outdoors.airF < airedToF) airingUa = Math.min(airingUa, excess / (airedToF - outdoors.airF));
        // Where they cannot hold the set point, they are shut so that the cooling can run.
        const airedF = (this.gain + airingUa * outdoors.airF) / (this.conductance + airingUa);
        if (airedF > coolingF + ROUNDING_F) airingUa = 0;
      }
    }
    const conductance = this.conductance + airingUa;
    const gain = this.gain + airingUa * outdoors.airF;
    const floatingF = gain / conductance;
    const setF = floatingF < heatingF ? heatingF : floatingF > coolingF ? coolingF : floatingF;

    this.airF = setF;
    this.demandBtu = conductance * (setF - floatingF);
    this.unmetBtu = 0;
    this.driedBtu = 0;
    if (setF !== floatingF) {
      const machines = setF > floatingF ? this.heaters : this.coolers;
      for (let index = 0; index < machines.length; index++) machines[index]!.run(this, outdoors);
      const suppliedBtu =
        this.demandBtu - this.unmetBtu / (setF > floatingF ? this.heatingShares : this.coolingShares);
      this.airF = (gain + suppliedBtu) / conductance;
      if (setF > floatingF) ledger.heating += suppliedBtu;
      else ledger.cooling += suppliedBtu;
      if (this.airF < heatingF - TOLERATED_F) ledger.coldHours++;
      if (this.airF > coolingF + TOLERATED_F) ledger.hotHours++;
    }
    ledger.openWindows += airingUa * (outdoors.airF - this.airF);

    if (this.coolers.length === 0) return;
    const held = MOISTURE_CAPACITY_RATIO * this.airBtuPerF;
    const exchanged = exchange.cfm * outdoors.airBtuPerHrFPerCfm + airingUa;
    const added = (this.latent[outdoors.slot]! - this.driedBtu) / LATENT_F_PER_HUMIDITY;
    const humidity = (held * this.humidity + exchanged * outdoors.humidity + added) / (held + exchanged);
    this.humidity = Math.min(MOST_HUMIDITY, Math.max(0, humidity));
    ledger.latentRemoved += this.driedBtu;
  }
}
