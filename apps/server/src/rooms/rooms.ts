import type { Caller } from '../access/caller';
import { HttpError } from '../base/errors';
import { SECOND_MS } from '../base/units';
import type { Replica } from '../log/replica';
import type { Connection } from '../sockets/connection';
import { inChunks } from '../storage/store';
import { memoryFor } from './memory-quota';
import type { RoomServices } from './persistence';
import { Room } from './room';

/** The longest that a lost Redis message delays anything. */
const CHECK_INTERVAL_MS = SECOND_MS;

/** The scores that are open on this server. */
export class Rooms {
  readonly #rooms = new Map<string, Room>();
  readonly #unloading = new Set<Promise<void>>();
  readonly #replicas = new WeakMap<Room, Replica>();
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly services: RoomServices,
    private readonly idleMs: number,
  ) {
    this.#schedule();
  }

  get size(): number {
    return this.#rooms.size;
  }

  /** Use the room at once, and do not keep it: an idle one is unloaded. */
  open(score: string): Room {
    if (!this.#timer) throw new HttpError(503, 'The server is restarting.');
    let room = this.#rooms.get(score);
    if (!room) this.#rooms.set(score, (room = new Room(score, this.services)));
    return room;
  }

  /** Reads a score's documents, with every saved edit in them. */
  read<T>(score: string, reader: (replica: Replica) => T): Promise<T> {
    const room = this.open(score);
    return room.read((replica) => {
      const isNew = !this.#replicas.has(room);
      this.#replicas.set(room, replica);
      if (isNew) this.#makeRoom();
      return reader(replica);
    });
  }

  /** Puts a socket in its score's room, if the quotas of memory allow. A visitor without a name counts by `address`. */
  async admit(score: string, connection: Connection, caller: Caller, address: string): Promise<void> {
    const { bytes } = this.#replicas.get(this.open(score)) ?? (await this.read(score, (replica) => replica));
    if (!connection.isOpen) return;
    connection.onClose(this.services.memoryQuota.hold(caller.user?.id ?? address, score, bytes));
    await this.open(score).admit(connection, caller);
  }

  #bytesOf(room: Room): number {
    return this.#replicas.get(room)?.bytes ?? 0;
  }

  /** Idle scores stay loaded only in the memory that the quota has to spare. Those that came first go first. */
  #makeRoom(): void {
    const { memoryQuota, limits } = this.services;
    const idle = [...this.#rooms.values()].filter(({ idleMs }) => idleMs >= 0);
    let memory = idle.reduce((sum, room) => sum + memoryFor(this.#bytesOf(room)), memoryQuota.total);
    for (const room of idle) {
      if (memory <= limits.openBytes) return;
      memory -= memoryFor(this.#bytesOf(room));
      this.#unload(room);
    }
  }

  /** Call it after changing a score's rows. When it resolves, this server's sockets have been updated or closed. */
  async changed(score: string): Promise<void> {
    this.services.bus.publish(score, { kind: 'changed' });
    await this.#rooms.get(score)?.wake();
  }

  #schedule(): void {
    this.#timer = setTimeout(() => {
      for (const room of this.#rooms.values()) {
        // Other servers' edits make it grow too.
        this.services.memoryQuota.resize(room.id, this.#bytesOf(room));
        if (room.idleMs >= this.idleMs) this.#unload(room);
      }
      this.#makeRoom();
      // A database that is down shows in `/healthz` and in every write.
      void this.#check()
        .catch(() => undefined)
        .then(() => this.#timer && this.#schedule());
    }, CHECK_INTERVAL_MS);
  }

  async #check(): Promise<void> {
    for (const rooms of inChunks([...this.#rooms.values()].filter(({ peers }) => peers.size > 0))) {
      const ids = rooms.map(({ id }) => id);
      const rows = await this.services.store.db.selectFrom('scores').selectAll().where('id', 'in', ids).execute();
      const scores = new Map(rows.map((row) => [row.id, row]));
      for (const room of rooms) room.check(scores.get(room.id));
    }
  }

  /** Its memory is left to the garbage collector: forcing a collection would pause every open score. */
  #unload(room: Room): void {
    this.#rooms.delete(room.id);
    const unloading = room.close().finally(() => this.#unloading.delete(unloading));
    this.#unloading.add(unloading);
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const room of this.#rooms.values()) this.#unload(room);
    await Promise.all(this.#unloading);
  }
}
