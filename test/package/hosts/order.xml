<order>
  <reference>Größe 0006</reference>
  <wanted>2030-07-24</wanted>
  <urgent>false</urgent>
  <delivery>Post</delivery>
  <line><article>Desk</article><quantity>1</quantity></line>
  <line><article>Chair</article><quantity>2</quantity></line>
</order>
