<dl class="facts">
  <dt>Items</dt><dd><code>sku</code>, <code>supplier</code> and <code>unit_cost</code>; perhaps <code>lead_time_days</code>, <code>pack_size</code> and <code>unit</code></dd>
  <dt>Sales</dt><dd><code>sku</code>, <code>date</code> and <code>quantity</code>; perhaps <code>warehouse</code>. A year or more at first</dd>
  <dt>Stock</dt><dd><code>sku</code> and <code>on_hand</code>; perhaps <code>warehouse</code>, <code>on_order</code> and <code>reserved</code></dd>
  <dt>Suppliers</dt><dd><code>supplier</code> and <code>order_cost</code></dd>
  <dt>Open orders</dt><dd><code>sku</code>, <code>quantity</code> and <code>due</code></dd>
  <dt>Kits' parts</dt><dd><code>kit</code>, <code>sku</code> and <code>quantity</code></dd>
</dl>
<p class="soft small">Other headers will do: where one is not understood, you are asked once.</p>
