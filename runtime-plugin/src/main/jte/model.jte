@import org.jointly.bundle.Manifest
@import org.jointly.engine.group.Group
@import org.jointly.store.ModelVersion
@import org.jointly.store.Roles
@param Visit visit
@param Group group
@param ModelVersion version
@param Manifest manifest
@param Roles roles
!{var origin = manifest.provenance();}
@template.groupLayout(visit = visit, group = group, title = "Models", content = @`
  <section class="card stack">
    <h2>Version ${version.number()} @template.modelRole(roles, version.number())</h2>
    <dl class="facts">
      <dt>Published</dt><dd>${visit.time(version.publishedAt())} by ${version.publishedBy()}</dd>
      <dt>Trained</dt><dd>${visit.time(origin.createdAt())} by ${origin.trainer()}, with seed ${origin.seed()}</dd>
      <dt>Trained for</dt><dd>${manifest.problem().name()}: ${Figures.count(manifest.problem().items().size(), "item")}, and an order cost of ${Figures.money(manifest.problem().orderCost())}</dd>
      @for(var detail : origin.details().entrySet())<dt>${Wording.action(detail.getKey())}</dt><dd>${detail.getValue()}</dd>@endfor
      <dt>File</dt><dd>${Figures.rough(version.size() / 1000.0)} kB, SHA-256 <code>${version.checksum()}</code></dd>
    </dl>
  </section>
  <section class="card flush">
    <header><h2>Its policies, as measured in training</h2></header>
    <div class="scroll"><table>
      <thead><tr><th scope="col">Policy</th><th scope="col" class="number">Yearly cost</th><th scope="col" class="number">Fill rate</th><th scope="col" class="number">Orders a year</th></tr></thead>
      <tbody>
      @for(var policy : manifest.policies())
        !{var score = policy.score();}
        <tr>
          <th scope="row">${Wording.policy(policy.name())}</th>
          <td class="number">${Figures.rough(score.yearlyCost())} <span class="soft small">± ${Figures.rough(1.96 * score.yearlyStdError())}</span></td>
          <td class="number">${Figures.percent(score.fillRate())}</td>
          <td class="number">${Figures.tenths(score.ordersPerYear())}</td>
        </tr>
      @endfor
      </tbody>
    </table></div>
  </section>
`)
