import { Task } from '@lit/task';
import { expect } from '@open-wc/testing';
import { html, LitElement, render } from 'lit';
import { withTask } from '../../../src/frameworks/lit/index.ts';
import { row } from '../../../src/index.ts';
import { Requests } from '../../support/data.js';
import { alerts, clickRetry, mount, rowView, settle, spinners, textOf, texts } from '../../support/page.js';

class TaskHost extends LitElement {
  static properties = { query: {} };
  requests = new Requests();
  task = new Task(this, {
    args: () => [this.query],
    task: ([query], { signal }) => this.requests.make(query, { signal }),
  });

  createRenderRoot() {
    return this;
  }

  render() {
    return this.template(this.task);
  }
}
customElements.define('task-host', TaskHost);

async function host(template) {
  const element = mount('').appendChild(Object.assign(new TaskHost(), { query: 'a', template }));
  await settle();
  return element;
}
const answer = (app, query, value) => (
  app.requests.last(query)[value instanceof Error ? 'reject' : 'resolve'](value),
  settle()
);
const ofItems = (task) =>
  html`<jubako-recycler no-animations ${withTask(task)} .itemView=${rowView}></jubako-recycler>`;

describe('withTask', () => {
  it('shows that the task is pending and then its items, also for new arguments', async () => {
    const app = await host(ofItems);
    expect(spinners(app.firstElementChild)).to.have.length(1);
    const list = app.firstElementChild;
    await answer(app, 'a', ['a1', 'a2']);
    expect([texts(list), spinners(list).length]).to.eql([['a1', 'a2'], 0]);
    app.query = 'b';
    await settle();
    expect([texts(list), spinners(list).length]).to.eql([[], 1]);
    app.query = 'c';
    await settle();
    await answer(app, 'c', []);
    await answer(app, 'b', ['too late']);
    expect(textOf(list)).to.equal('Nothing here yet.');
  });

  it('runs it again when the reader has pulled to refresh', async () => {
    const app = await host(ofItems);
    const list = app.firstElementChild;
    await answer(app, 'a', ['old']);
    list.dispatchEvent(new CustomEvent('jubako-refresh'));
    await settle();
    await answer(app, 'a', ['new']);
    expect(texts(list)).to.eql(['new']);
  });

  it('shows its error, and runs it again on a retry', async () => {
    const app = await host(ofItems);
    const list = app.firstElementChild;
    for (const message of ['No network', 'Still none']) {
      await answer(app, 'a', new Error(message));
      expect(textOf(alerts(list)[0])).to.include(message);
      clickRetry(alerts(list)[0]);
      await settle();
      expect(spinners(list)).to.have.length(1);
    }
    await answer(app, 'a', ['a1']);
    expect([texts(list), app.requests.names]).to.eql([['a1'], ['a', 'a', 'a']]);
  });

  it("gives a recycler's rows", async () => {
    const app = await host(
      (task) => html`<jubako-recycler no-animations ${withTask(task)}></jubako-recycler>`,
    );
    const list = app.firstElementChild;
    await answer(app, 'a', [row({ data: 'first', view: rowView })]);
    expect(texts(list)).to.eql(['first']);
    app.query = 'b';
    await settle();
    expect([texts(list), spinners(list).length]).to.eql([[], 1]);
    await answer(app, 'b', [row({ data: async () => 'second', view: rowView })]);
    expect(texts(list)).to.eql(['second']);
  });

  it("follows the task from a row's view, which its host does not render again", async () => {
    let inner;
    const app = await host((task) => {
      inner ??= [row({ view: () => ofItems(task) })];
      return html`<jubako-recycler .assembler=${inner}></jubako-recycler>`;
    });
    await answer(app, 'a', ['a1']);
    expect(texts(app.firstElementChild)).to.eql(['a1']);
  });

  it('says what is wrong with its use', () => {
    expect(() => render(ofItems([]), mount(''))).to.throw(/got an array\. Give it a Task/);
    expect(() => render(html`${withTask({})}`, mount(''))).to.throw(/among the attributes of a list/);
  });
});
