import { requirePositive, requireSigned } from './domain';
import { invalid } from './faults';
import { type FlowingPipe, headLoss } from './pipe';

/** p1 − p2 = ρ g (hf + z2 − z1), in Pa. */
export function pressureDrop(pipe: FlowingPipe & { density: number; rise: number }): number {
  const loss = headLoss(pipe);
  requirePositive('rho', pipe.density);
  requireSigned('dz', pipe.rise);
  return pipe.density * pipe.gravity * (loss + pipe.rise);
}

interface PumpDuty {
  flow: number;
  head: number;
  density: number;
  efficiency: number;
  gravity: number;
}

/**
 * The shaft power of a pump or fan, ρ g Q H / η, in W. A machine that takes power out of the flow
 * is refused, since its efficiency would multiply.
 */
export function shaftPower({ flow, head, density, efficiency, gravity }: PumpDuty): number {
  requireSigned('Q', flow);
  requireSigned('head', head);
  if (flow * head < 0) throw invalid('negativePower', { flow, head });
  requirePositive('rho', density);
  if (!(efficiency > 0 && efficiency <= 1)) {
    throw invalid('efficiency', { name: 'efficiency', value: efficiency });
  }
  requirePositive('efficiency', efficiency);
  requirePositive('g', gravity);
  return (density * gravity * Math.abs(flow * head)) / efficiency;
}
