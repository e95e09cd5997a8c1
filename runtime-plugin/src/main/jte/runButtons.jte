@param Visit visit
<form class="row" method="post" action="runs">
  @template.csrf(visit)
  <button name="dry" value="yes" title="Decide every group, and make no proposal">Dry run</button>
  <button name="real" value="yes">Run now</button>
</form>
