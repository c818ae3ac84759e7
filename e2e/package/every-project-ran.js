/** Playwright is content with a project whose tests were all renamed away or skipped. */
export default class EveryProjectRan {
  #idle = new Set();

  onBegin(config) {
    this.#idle = new Set(config.projects.map(({ name }) => name));
  }

  onTestEnd(test, { status }) {
    if (status !== 'skipped') this.#idle.delete(test.parent.project().name);
  }

  onEnd() {
    if (this.#idle.size === 0) return undefined;
    console.error(`No test ran in: ${[...this.#idle].join(', ')}`);
    return { status: 'failed' };
  }
}
