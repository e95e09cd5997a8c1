@import org.jointly.engine.group.Group
@import org.jointly.engine.site.Settings
@param Visit visit
@param Group group
@param Settings settings
@param long limit
@if(group == null)
  @template.layout(visit = visit, title = "Add a group", section = "groups", content = @`
    <h1>Add a group</h1>
    @template.steps(current = 1)
    @template.notice(visit)
    @template.uploadForm(visit, true, settings, limit)
  `)
@else
  @template.groupLayout(visit = visit, group = group, title = "Files", content = @`@template.uploadForm(visit, false, settings, limit)`)
@endif
