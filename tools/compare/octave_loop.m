% A program that knows only Octave: octave_loop.m eigh|svd|eig SIZE COUNT
% It decomposes random complex matrices, and prints figures that depend on no phase or order.
[kind, n, count] = deal(argv(){1}, str2double(argv(){2}), str2double(argv(){3}));
randn("state", 1);
matrices = cell(1, 100);
for k = 1:100
  a = complex(randn(n), randn(n));
  matrices{k} = merge(strcmp(kind, "eigh"), a + a', a);
end

if strcmp(kind, "svd")
  decompose = @svd;
  outputs = cell(3, 100);
else
  decompose = @eig;
  outputs = cell(2, 100);
end
for pass = 1:ceil(count / 100)
  for k = 1:100
    [outputs{:, k}] = decompose(matrices{k});
  end
end

for k = 1:100
  printf("%.17g\n", sort(abs(diag(outputs{2, k}))), sort(abs(outputs{1, k}(1, :))));
end
