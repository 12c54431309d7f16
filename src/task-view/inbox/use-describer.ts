import { useContext, useEffect, useMemo, useState } from 'react';
import {
  mergeSettings,
  SettingsContext,
  useSettings,
  type FormSettings,
} from '../../form/form-settings.js';
import { translator, type Translate } from '../../i18n/messages.js';
import { localClock } from '../../rules/clock.js';
import type { Policy } from '../../task-payload/open-task.js';
import type { TaskService } from '../../task/task-service.js';
import type { Task } from '../../task/task.js';
import type { Registry } from '../../widgets/registry.js';
import { payloadFacts, type KeyFact } from './key-facts.js';
import type { Reading } from './reading.js';

/** Puts tasks into words as their forms would. */
export interface Describer {
  readonly policy: Policy;
  readonly registry: Registry;
  /** With the labels of the task's own definition. */
  readonly tFor: (task: Task) => Translate;
  /** Null for a payload that cannot be opened. Its form says why. */
  readonly factsOf: (reading: Reading) => readonly KeyFact[] | null;
}

export function useDescriber(service: TaskService, options: FormSettings): Describer {
  const { messages, labels } = mergeSettings(useContext(SettingsContext), options);
  const { t, rules, user, registry } = useSettings(options);
  const person = JSON.stringify(user);
  return useMemo(() => {
    const policy = { rules, user, clock: clockOf(service) };
    const translators = new Map<string, Translate>();
    const found = new WeakMap<Reading, readonly KeyFact[] | null>();
    const tFor = ({ definition }: Task): Translate => {
      if (!definition.labels) return t;
      const key = JSON.stringify(definition.labels);
      const own =
        translators.get(key) ?? translator(messages, t.locale, [definition.labels, labels]);
      translators.set(key, own);
      return own;
    };
    const factsOf = (reading: Reading): readonly KeyFact[] | null => {
      try {
        if (!found.has(reading))
          found.set(reading, payloadFacts(reading, policy, registry, tFor(reading.task)));
      } catch {
        found.set(reading, null);
      }
      return found.get(reading) ?? null;
    };
    return { policy, registry, tFor, factsOf };
    // `t` follows the content of the messages and labels, and `person` that of the user.
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [service, t, rules, person, registry]);
}

function clockOf(service: TaskService): ReturnType<typeof localClock> {
  return localClock(() => service.serverTime?.() ?? Date.now());
}

/** Each payload is opened in a turn of its own, after the page is drawn. Undefined until then. */
export function useFacts(
  { factsOf }: Describer,
  reading: Reading | undefined,
): readonly KeyFact[] | null | undefined {
  const [facts, setFacts] = useState<readonly KeyFact[] | null>();
  useEffect(() => {
    const timer = setTimeout(() => setFacts(reading && factsOf(reading)));
    return () => clearTimeout(timer);
  }, [factsOf, reading]);
  return reading && facts;
}
