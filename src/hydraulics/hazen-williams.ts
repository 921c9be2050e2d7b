import { requirePositive, requireSigned } from './domain';

interface HazenWilliamsPipe {
  flow: number;
  length: number;
  diameter: number;
  coefficient: number;
}

/** hf = 10.643 L Q^1.852 C^−1.852 D^−4.871, in m. Empirical, for cold water in turbulent flow. */
export function hazenWilliams({ flow, length, diameter, coefficient }: HazenWilliamsPipe): number {
  requireSigned('Q', flow);
  requirePositive('L', length);
  requirePositive('D', diameter);
  requirePositive('C', coefficient);
  const loss = (10.643 * length * (Math.abs(flow) / coefficient) ** 1.852) / diameter ** 4.871;
  return Math.sign(flow) * loss;
}
