// @ts-nocheck: tests carry no type annotations
import { assert } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { List } from "../../lib/solver/list.ts";
import { toRoad } from "../../lib/solver/road.ts";
import { sweep } from "../../lib/solver/sweep.ts";
import { dice, forAll, roads } from "../support/roads.ts";
import { forcing } from "../support/scenes.ts";

describe("the stack of lists", () => {
  it("has room for every write, and stays shallow, at any tuning", async () => {
    const { cleared, push, above } = List.prototype;
    let deepest = 0;
    Object.assign(List.prototype, {
      cleared(room) {
        cleared.call(this, room);
        this.room = room;
        assert(this.towns.length >= room);
        return this;
      },
      push(town) {
        assert(this.length < (this.room ?? 1), "a write past its room");
        push.call(this, town);
      },
      above(room) {
        const list = above.call(this, room);
        list.depth = (this.depth ?? 0) + 1;
        deepest = Math.max(deepest, list.depth);
        return list;
      },
    });
    try {
      await forAll(300, roads(1024), dice, (patients, roll) => {
        sweep(toRoad(patients), undefined, forcing(roll));
      });
    } finally {
      Object.assign(List.prototype, { cleared, push, above });
    }
    // Windows of 1024, 128, 16, 2 and 1 town, or five halvings to enlist, and one more.
    assert(deepest >= 4 && deepest <= 6, `${deepest} lists deep`);
  });
});
