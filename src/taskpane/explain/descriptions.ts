import { useEffect, useState } from 'react';

type Descriptions = Partial<Record<string, string>>;

async function load(url: string): Promise<Descriptions> {
  const metadata = (await (await fetch(url)).json()) as {
    functions: { id: string; description: string }[];
  };
  return Object.fromEntries(metadata.functions.map(({ id, description }) => [id, description]));
}

/** What each function gives and in which unit, from the help that Excel itself shows. */
export function useDescriptions(url: string): Descriptions {
  const [descriptions, setDescriptions] = useState<Descriptions>({});
  useEffect(() => {
    // An explanation is still of use without them.
    load(url).then(setDescriptions, () => undefined);
  }, [url]);
  return descriptions;
}
