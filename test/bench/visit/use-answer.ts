import { useEffect, useState } from 'react';

export function useAnswer(url: string) {
  const [answer, setAnswer] = useState();
  useEffect(() => void fetch(url).then(async (each) => setAnswer(await each.json())), [url]);
  return answer;
}
