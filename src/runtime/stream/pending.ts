// One render may link the objects of several installed copies, so `Pending` and `Task` have no `#` fields.

interface Stoppable {
  stop(): void;
}

type Work = Pending | Stoppable;

const isPending = (work: Work): work is Pending => 'work' in work;

/**
 * A set of unfinished tasks, which can be awaited or stopped together. While it has any, it is itself a member of `outer`.
 * Nothing here recurses, since these sets nest as deep as the page.
 */
export class Pending {
  isStopped: boolean;
  private readonly work = new Set<Work>();
  private listeners: (() => void)[] | undefined = undefined;

  constructor(private readonly outer?: Pending | undefined) {
    this.isStopped = outer?.isStopped ?? false;
  }

  get isDone(): boolean {
    return this.work.size === 0;
  }

  whenDone(listener: () => void): void {
    if (this.isDone) listener();
    else if (this.listeners) this.listeners.push(listener);
    else this.listeners = [listener];
  }

  add(task: Stoppable): void {
    let member: Work = task;
    for (let set: Pending | undefined = this; set; set = set.outer) {
      const isInOuter = !set.isDone;
      set.work.add(member);
      if (isInOuter) return;
      member = set;
    }
  }

  delete(task: Stoppable): void {
    let member: Work = task;
    for (let set: Pending | undefined = this; set?.work.delete(member) && set.isDone; set = set.outer) {
      const { listeners } = set;
      set.listeners = undefined;
      if (listeners) for (const listener of listeners) listener();
      // A listener may have added work.
      if (!set.isDone) return;
      member = set;
    }
  }

  /**
   * Stops every task in this set, except those in `spared`. All the sets are marked as stopped first, because stopping
   * one task can wake others.
   */
  stop(spared?: ReadonlySet<Pending>): void {
    const unseen: Work[] = [this];
    const tasks: Stoppable[] = [];
    for (let next = unseen.pop(); next; next = unseen.pop()) {
      if (!isPending(next)) tasks.push(next);
      else if (!spared?.has(next)) {
        next.isStopped = true;
        for (const member of [...next.work].reverse()) unseen.push(member);
      }
    }
    for (const task of tasks) task.stop();
  }
}
